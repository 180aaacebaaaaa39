package tetra.parser.u;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import tetra.parser.model.FileModel;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.text.Source;
import tetra.parser.u.ide.Symbols;
import tetra.parser.u.ide.UModel;
import tetra.parser.u.resolve.LinkedSteps;
import tetra.parser.u.resolve.UFile;

/** A linked U file with what the editor needs of it. */
public final class UProgram extends LinkedSteps {
  private final Symbols symbols = new Symbols(inclusions.files);
  private final Map<Source, FileModel> models = new ConcurrentHashMap<>();

  UProgram(List<UFile> files, FileResolver surroundings) {
    super(files, surroundings);
  }

  @Override
  public FileModel model(Source source) {
    return models.computeIfAbsent(
        source,
        unused -> new UModel(this, symbols, Objects.requireNonNull(inclusions.files.get(source))));
  }

  @Override
  public Optional<Symbol> entryPoint() {
    return Optional.empty();
  }

  @Override
  public List<Symbol> functions() {
    return globals.allVisibleAt(Integer.MAX_VALUE).stream()
        .map(symbols::of)
        .filter(symbol -> symbol.role() == Role.FUNCTION)
        .toList();
  }
}
