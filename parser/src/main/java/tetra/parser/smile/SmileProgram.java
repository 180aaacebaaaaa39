package tetra.parser.smile;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.parser.comment.ScheduleComments;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Definition;
import tetra.parser.model.FileModel;
import tetra.parser.model.Schedule;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.DataflowGraph;
import tetra.parser.model.capability.DataflowProgram;
import tetra.parser.smile.check.CheckedExpression;
import tetra.parser.smile.check.CheckedFile;
import tetra.parser.smile.check.SmileFile;
import tetra.parser.smile.ide.GraphBuilder;
import tetra.parser.smile.ide.SmileModel;
import tetra.parser.smile.ide.Symbols;
import tetra.parser.smile.lint.LateWrites;
import tetra.parser.smile.resolve.Global;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.util.Lazy;

/** One checked file. */
public final class SmileProgram implements DataflowProgram {
  private final SmileFile file;
  private final Symbols symbols;
  private final Lazy<FileModel> model;

  SmileProgram(SmileFile file) {
    Symbols described = new Symbols(file);
    this.file = file;
    symbols = described;
    model = new Lazy<>(() -> new SmileModel(file, described));
  }

  /** The file with its typed tree. */
  public CheckedFile checked() {
    return file.checked.get();
  }

  @Override
  public List<Source> sources() {
    return List.of(file.source());
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return checked().diagnostics();
  }

  @Override
  public FileModel model(Source source) {
    return model.get();
  }

  @Override
  public CheckedExpression snippet(Location text, @Nullable Source within) {
    return checked().expression(text, List.of());
  }

  @Override
  public Optional<Symbol> entryPoint() {
    return Optional.ofNullable(checked().find("main"))
        .filter(main -> main.kind == Global.Kind.FUNCTION)
        .map(symbols::of);
  }

  @Override
  public List<Symbol> functions() {
    return checked().globals().stream()
        .filter(global -> global.kind == Global.Kind.FUNCTION)
        .map(symbols::of)
        .toList();
  }

  @Override
  public void draw(Definition function, DataflowGraph graph) {
    for (Routine routine : checked().routines()) {
      if (routine.location().equals(function.location())) {
        String title = function.name() + (function.rank() == null ? "" : " " + routine.argument());
        new GraphBuilder(file.source(), graph).function(title, routine, function.extent());
      }
    }
  }

  /** A run-time error under {@code text}, with what {@code ready} would do if that may help. */
  public Diagnostic withScheduleAdvice(Diagnostic error) {
    return file.schedule.isPresent() || !LateWrites.isEmptyError(error)
        ? error
        : new LateWrites(file.source(), checked().routines()).explain(error);
  }

  @Override
  public Schedule schedule() {
    return ScheduleComments.scheduleOf(List.of(file.schedule));
  }
}
