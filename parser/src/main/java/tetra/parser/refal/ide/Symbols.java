package tetra.parser.refal.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tetra.parser.model.Definition;
import tetra.parser.model.Predefined;
import tetra.parser.model.PredefinedBuilder;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.refal.resolve.UserFunction;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.CodeExcerpts;

/** Describes the names of one program for the editor. */
public final class Symbols {
  private static final int MAX_SIGNATURE_LENGTH = 80;

  private final Map<UserFunction, Symbol> functions = new ConcurrentHashMap<>();

  public Symbol of(UserFunction function) {
    return functions.computeIfAbsent(function, Symbols::describe);
  }

  private static Symbol describe(UserFunction function) {
    FunctionDefinition definition = function.definition();
    String comment = function.file().comments().documentationAbove(definition.span().start());
    String signature = keywordOf(function) + function.name();
    List<String> prose = new ArrayList<>(comment.lines().toList());
    // By convention a comment states the format, as in `<Sort e.Items> == e.Sorted`.
    for (int i = 0; i < prose.size(); i++) {
      String line = prose.get(i);
      if (line.startsWith("<" + function.name() + " ")
          || line.startsWith("<" + function.name() + ">")) {
        signature = prose.remove(i);
        break;
      }
    }
    String documentation = String.join("\n", prose).strip();
    Definition only =
        new Definition(
            function.name(),
            Role.FUNCTION,
            function.location(),
            definition.span(),
            signature,
            documentation,
            null,
            List.of());
    Predefined entry =
        function.module().isLibrary() ? libraryEntry(function.name(), signature) : null;
    return new Symbol(function.name(), Role.FUNCTION, List.of(only), entry);
  }

  /** The library's comments are in English, so the catalogue describes its functions. */
  private static Predefined libraryEntry(String name, String format) {
    String key = "library." + name.toLowerCase(Locale.ROOT);
    return new PredefinedBuilder("refal-doc", name, Role.FUNCTION, key).form(format, key).build();
  }

  private static String keywordOf(UserFunction function) {
    boolean entry = function.isEntry();
    return switch (function.definition().form()) {
      case BODY -> entry ? "$ENTRY " : "";
      case ENUM -> entry ? "$EENUM " : "$ENUM ";
      case BOX -> entry ? "$ESWAP " : "$SWAP ";
      case META -> "$META ";
    };
  }

  static Symbol ofVariable(Source source, RefalToken binder, Span sentence) {
    String signature = CodeExcerpts.line(source, sentence, MAX_SIGNATURE_LENGTH);
    return defined(source, binder, Role.PARAMETER, sentence, signature);
  }

  /** A name that is declared, and defined in no known file. */
  static Symbol ofExtern(Location declared) {
    RefalToken name = new RefalToken(RefalToken.Kind.IDENTIFIER, declared.span(), declared.text());
    return defined(declared.source(), name, Role.FUNCTION, name.span(), "$EXTERN " + name.value());
  }

  /** An included file, which is defined by no name but starts at its first character. */
  static Symbol ofFile(Source source) {
    RefalToken name = new RefalToken(RefalToken.Kind.QUOTED_WORD, Span.at(0), source.name());
    return defined(source, name, Role.STRING, name.span(), source.name());
  }

  private static Symbol defined(
      Source source, RefalToken name, Role role, Span extent, String signature) {
    Definition only =
        new Definition(
            name.value(), role, source.at(name.span()), extent, signature, "", null, List.of());
    return new Symbol(name.value(), role, List.of(only), null);
  }
}
