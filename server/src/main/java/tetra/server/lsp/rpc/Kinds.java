package tetra.server.lsp.rpc;

import java.util.Locale;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SymbolKind;
import tetra.parser.model.Role;
import tetra.parser.model.capability.Refactoring;

/** The protocol's names for each role. All are in the set that every client knows. */
public final class Kinds {
  private Kinds() {}

  public static SymbolKind ofSymbol(Role role) {
    return switch (role) {
      case FUNCTION, OPERATOR -> SymbolKind.Function;
      case TYPE -> SymbolKind.Class;
      case CONSTANT -> SymbolKind.Constant;
      case FIELD -> SymbolKind.Field;
      default -> SymbolKind.Variable;
    };
  }

  public static CompletionItemKind ofCompletion(Role role) {
    return switch (role) {
      case FUNCTION, OPERATOR -> CompletionItemKind.Function;
      case TYPE -> CompletionItemKind.Class;
      case PARAMETER, VARIABLE -> CompletionItemKind.Variable;
      case FIELD -> CompletionItemKind.Field;
      case KEYWORD -> CompletionItemKind.Keyword;
      default -> CompletionItemKind.Value;
    };
  }

  public static String ofRefactoring(Refactoring.Kind kind) {
    return "refactor." + kind.name().toLowerCase(Locale.ROOT);
  }

  public static String ofToken(Role role) {
    return switch (role) {
      case CONSTANT -> "variable";
      case FIELD -> "property";
      default -> role.name().toLowerCase(Locale.ROOT);
    };
  }
}
