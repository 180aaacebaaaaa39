package tetra.parser.refal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import tetra.parser.model.FileModel;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Symbol;
import tetra.parser.refal.ide.RefalModel;
import tetra.parser.refal.ide.Symbols;
import tetra.parser.refal.resolve.Library;
import tetra.parser.refal.resolve.LinkedModules;
import tetra.parser.refal.resolve.RefalFile;
import tetra.parser.refal.resolve.UserFunction;
import tetra.parser.refal.syntax.Alphabet;
import tetra.parser.text.Source;

/** Linked Refal modules with what the editor needs of them. */
public final class RefalProgram extends LinkedModules {
  private final Symbols symbols = new Symbols();
  private final Map<Source, FileModel> models = new ConcurrentHashMap<>();

  RefalProgram(
      List<RefalFile> files, FileResolver surroundings, Alphabet alphabet, Library library) {
    super(files, surroundings, alphabet, library);
  }

  @Override
  public FileModel model(Source source) {
    return models.computeIfAbsent(source, key -> new RefalModel(this, symbols, key));
  }

  @Override
  public Optional<Symbol> entryPoint() {
    UserFunction start = start();
    return start == null ? Optional.empty() : Optional.of(symbols.of(start));
  }

  @Override
  public List<Symbol> functions() {
    return modules().stream()
        .flatMap(module -> module.functions().stream())
        .map(symbols::of)
        .toList();
  }
}
