package tetra.parser.smile.ide;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.message.Message;
import tetra.parser.model.capability.CodeNote;
import tetra.parser.smile.check.CheckedFile;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.resolve.Global;
import tetra.parser.smile.resolve.Local;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** Describes the types that the checker found, for hints and hovers. */
final class TypeNotes {
  private TypeNotes() {}

  /** The inferred types of constants and local names. */
  static List<CodeNote> hints(CheckedFile checked) {
    List<CodeNote> all = new ArrayList<>();
    for (Global global : checked.globals()) {
      if (global.isValue()) {
        hint(global.first().name, global.type(), all);
      }
    }
    for (Findings declaration : checked.findings()) {
      for (Local local : declaration.locals) {
        if (!local.annotated) {
          hint(local.variable.span(), local.variable.type(), all);
        }
      }
    }
    TextOrder.sort(all, CodeNote::span);
    return List.copyOf(all);
  }

  private static void hint(Span name, Type type, List<CodeNote> hints) {
    if (type != Type.UNKNOWN && !type.is(Type.Kind.SYMBOL)) {
      hints.add(new CodeNote(name, Message.of("smile.hint.type", type)));
    }
  }

  /** The type of the expression under the cursor or, for a function, those of its call. */
  static List<CodeNote> at(Cursor cursor) {
    Findings.Typed typed = cursor.expression().orElse(null);
    if (typed == null) {
      return List.of();
    }
    Findings.Resolution applied =
        cursor
            .resolutionOf(typed.span())
            .filter(each -> each.operation().type() != Type.UNKNOWN)
            .orElse(null);
    if (applied == null) {
      return typed.type() == Type.UNKNOWN
          ? List.of()
          : List.of(new CodeNote(typed.span(), Message.of("smile.note.type", typed.type())));
    }
    CodeNote result =
        new CodeNote(
            typed.span(),
            Message.of("smile.note.applied", applied.data(), applied.operation().type()));
    if (applied.operation() instanceof Operation.Call call
        && call.callee().kind() == Routine.Kind.TRANSFORM) {
      return List.of(
          result,
          new CodeNote(
              typed.span(),
              Message.of(
                  "smile.note.transform",
                  call.callee().signature(),
                  call.callee().location().line())));
    }
    return List.of(result);
  }
}
