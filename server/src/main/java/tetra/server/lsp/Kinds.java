package tetra.server.lsp;

import java.util.Locale;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SymbolKind;
import tetra.parser.model.Refactoring;
import tetra.parser.model.Role;

/** The protocol's names for each role. All are in the set that every client knows. */
final class Kinds {
  private Kinds() {}

  static SymbolKind ofSymbol(Role role) {
    return switch (role) {
      case FUNCTION, OPERATOR -> SymbolKind.Function;
      case TYPE -> SymbolKind.Class;
      case CONSTANT -> SymbolKind.Constant;
      case FIELD -> SymbolKind.Field;
      default -> SymbolKind.Variable;
    };
  }

  static CompletionItemKind ofCompletion(Role role) {
    return switch (role) {
      case FUNCTION, OPERATOR -> CompletionItemKind.Function;
      case TYPE -> CompletionItemKind.Class;
      case PARAMETER, VARIABLE -> CompletionItemKind.Variable;
      case FIELD -> CompletionItemKind.Field;
      case KEYWORD -> CompletionItemKind.Keyword;
      default -> CompletionItemKind.Value;
    };
  }

  static String ofRefactoring(Refactoring.Kind kind) {
    return "refactor." + kind.name().toLowerCase(Locale.ROOT);
  }

  static String ofToken(Role role) {
    return switch (role) {
      case CONSTANT -> "variable";
      case FIELD -> "property";
      default -> role.name().toLowerCase(Locale.ROOT);
    };
  }
}
