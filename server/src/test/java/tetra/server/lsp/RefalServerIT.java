package tetra.server.lsp;

import java.util.List;

class RefalServerIT extends ServerChecks {
  RefalServerIT() {
    super(
        new Samples(
            "refal",
            ".ref",
            """
        * Удваивает.
        Twice { s.X = <Add s.X s.X> }
        *> <Twice 21>
        $ENTRY Spin { = <Spin> }
        $ENTRY Shout { = <Prout 'again and again and again and again and again'> <Shout> }
        $ENTRY Many { 0 e.X = e.X; s.N e.X = <Many <- s.N 1> e.X e.X> }
        $ENTRY Go { , <$0Twice 1> : 2 = <Prout 'привет'> }
        """,
            "Twice",
            "Twice { = } $ENTRY C { = '😀' <$0Twice> <missing> }",
            "$ENTRY C { = %s }",
            "*> %s",
            List.of("()"),
            " 1",
            " <+ 1 1>",
            "§",
            "<Twice 21>",
            "<Prout 'привет'>",
            "<Spin>",
            "<Shout>",
            "<Many 20 2>",
            List.of("<Card>", "<Get 0>")));
  }
}
