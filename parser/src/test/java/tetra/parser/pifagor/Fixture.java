package tetra.parser.pifagor;

import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.FileModel;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Program;
import tetra.parser.model.Snippet;
import tetra.parser.model.Symbol;
import tetra.parser.pifagor.resolve.Referent;
import tetra.parser.pifagor.resolve.ResolvedExpression;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.text.Source;

/** One linked text, in which {@code $0} marks the cursor. */
public record Fixture(Source source, PifagorProgram program, int cursor) {
  public static final PifagorFrontend FRONTEND = new PifagorFrontend();

  public static Fixture of(String marked) {
    Source source = Source.withoutFile("text", marked.replace("$0", ""));
    return new Fixture(
        source,
        FRONTEND.link(List.of(FRONTEND.parse(source)), FileResolver.NONE),
        marked.indexOf("$0"));
  }

  public static Snippet snippet(Program program, String expression) {
    return program.snippet(Source.withoutFile("expression", expression).whole(), null);
  }

  static Referent referent(Program program, String name) {
    ResolvedExpression resolved = (ResolvedExpression) snippet(program, name);
    return resolved.referentOf((Expr.Name) resolved.expression());
  }

  static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::code).toList();
  }

  FileModel model() {
    return program.model(source);
  }

  Symbol symbol() {
    return model().occurrenceAt(cursor).orElseThrow().symbol();
  }

  List<String> completions() {
    return model().completionsAt(cursor).stream().map(Symbol::name).toList();
  }

  String call() {
    return model()
        .callAt(cursor)
        .map(call -> call.callee().name() + " " + call.argument())
        .orElse("none");
  }
}
