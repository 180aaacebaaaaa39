package tetra.parser.smile;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.analysis.Sorted;
import tetra.parser.message.Message;
import tetra.parser.model.Note;
import tetra.parser.smile.check.CheckedFile;
import tetra.parser.smile.check.Findings;
import tetra.parser.smile.check.Global;
import tetra.parser.smile.check.LocalName;
import tetra.parser.smile.checked.Operation;
import tetra.parser.smile.checked.Routine;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Span;

/** Describes the types that the checker found, for hints and hovers. */
final class TypeNotes {
  private TypeNotes() {}

  /** The inferred types of constants and local names. */
  static List<Note> hints(CheckedFile checked) {
    List<Note> all = new ArrayList<>();
    for (Global global : checked.globals()) {
      if (global.isValue()) {
        hint(global.first().name, global.type(), all);
      }
    }
    for (Findings declaration : checked.findings()) {
      for (LocalName local : declaration.locals) {
        if (!local.annotated) {
          hint(local.variable.span(), local.variable.type(), all);
        }
      }
    }
    Sorted.sort(all, Note::span);
    return List.copyOf(all);
  }

  private static void hint(Span name, Type type, List<Note> hints) {
    if (type != Type.UNKNOWN && !type.is(Type.Kind.SYMBOL)) {
      hints.add(new Note(name, Message.of("smile.hint.type", type)));
    }
  }

  /** The type of the expression under the cursor or, for a function, those of its call. */
  static List<Note> at(Cursor cursor) {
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
          : List.of(new Note(typed.span(), Message.of("smile.note.type", typed.type())));
    }
    Note result =
        new Note(
            typed.span(),
            Message.of("smile.note.applied", applied.data(), applied.operation().type()));
    if (applied.operation() instanceof Operation.Call call
        && call.callee().kind() == Routine.Kind.TRANSFORM) {
      return List.of(
          result,
          new Note(
              typed.span(),
              Message.of(
                  "smile.note.transform",
                  call.callee().signature(),
                  call.callee().location().line())));
    }
    return List.of(result);
  }
}
