package tetra.server.lsp;

import java.util.List;

class PifagorServerIT extends ServerChecks {
  PifagorServerIT() {
    super(
        new Samples(
            "pifagor",
            ".pfg",
            """
            // Удваивает.
            twice << funcdef x {
              (x, x):+ >> return
            }
            //> 21:twice
            spin << funcdef x { x:spin >> return } // tetra-ignore endless-recursion
            shout << funcdef x { x:out:shout >> return } // tetra-ignore endless-recursion
            main << funcdef { "привет":out:|:$0twice >> return }
            """,
            "twice",
            "twice << funcdef x { x >> return }; c << (\"😀\":$0twice, missing);",
            "c << %s;",
            "//> %s",
            List.of("()", "[]", "{}"),
            ", 1",
            ":-",
            "§",
            "21:twice",
            "\"привет\":out",
            "1:spin",
            "\"again and again and again and again and again and again and again\":shout",
            "(1, 1000000):..",
            List.of()));
  }
}
