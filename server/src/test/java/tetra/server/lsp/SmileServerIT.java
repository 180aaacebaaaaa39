package tetra.server.lsp;

import java.util.List;

class SmileServerIT extends ServerChecks {
  SmileServerIT() {
    super(
        new Samples(
            "smile",
            ".smile",
            """
        // Удваивает.
        twice << func x@int -> int {
          (x, x):+:return
        }
        //> 21:twice
        spin << func n@int -> int { {n:bool}^({(n:--:spin, n:--:spin):+}, 1):return }
        shout << func (n@int, text@char(*)) { {n:bool}^({((n:--, text:out), 2):dup::shout:signal}, !):return }
        main << func -> int { "привет":out:|:$0twice:return }
        """,
            "twice",
            "twice << func x@int { ! }; c << (\"😀\":|:$0twice, missing);",
            "c << %s;",
            "//> %s",
            List.of("()", "[]", "{}"),
            ", 1",
            ":-",
            "§",
            "21:twice",
            "\"привет\":out",
            "60:spin",
            "(60, \"again and again and again and again and again and again and again\"):shout",
            "(1, 1000000):..",
            List.of()));
  }
}
