package tetra.server.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import tetra.evaluator.Language;
import tetra.parser.model.Frontend;
import tetra.server.project.Languages;

/**
 * A small program in one language, for tests that save it in many ways. It has a comment just
 * before code, one example with a stated result, and no space inside a string.
 *
 * @param template with {@code TEXT} for a string that the program prints, and {@code REMARK} for a
 *     comment
 */
record SavedProgram(Frontend frontend, String template) {
  private static final Map<String, String> TEMPLATES =
      Map.of(
          "pifagor",
          """
          // REMARK
          twice << funcdef x {
              (x, x):+ >> return
          }
          //> 21:twice ==> 42
          main << funcdef { "TEXT" >> return }
          """,
          "smile",
          """
          // REMARK
          twice << func x@int -> int {
              (x, x):+:return
          }
          //> 21:twice ==> 42
          main << func { "TEXT":out; !:return }
          """,
          "u",
          """
          " REMARK
          ++ twice = @{
              x :: x + x
          };
          "> twice.21 ==> 42
          '(TEXT)
          """,
          "refal",
          """
          * REMARK
          Twice {
              s.X = <Add s.X s.X>;
          }
          *> <Twice 21> ==> 42
          $ENTRY Go { = <Prout 'TEXT'> }
          """);

  static List<SavedProgram> ofEveryLanguage() {
    return Languages.all().list().stream()
        .map(Language::frontend)
        .map(
            each ->
                new SavedProgram(each, Objects.requireNonNull(TEMPLATES.get(each.id()), each.id())))
        .toList();
  }

  String text(String remark, String printed) {
    return template.replace("REMARK", remark).replace("TEXT", printed);
  }

  @Override
  public String toString() {
    return frontend.id();
  }
}
