package tetra.server.lsp;

import java.util.List;

class UServerIT extends ServerChecks {
  UServerIT() {
    super(
        new Samples(
            "u",
            ".u",
            """
            " Удваивает.
            ++ twice = @{x :: x+x};
            "> twice.21
            ++ spin = @{x :: id^(10^18).x};
            ++ shout = @{x :: '() writa _^(10^18).x};
            ++ greet = @{_ :: $0twice.(#.('() write "привет))};
            '(привет);
            """,
            "twice",
            "++ twice = @{x :: x}; ++ c = ['(😀); $0twice; missing];",
            "++ c = %s;",
            "\"> %s",
            List.of("()", "[]"),
            " / [1]",
            "+1",
            "§",
            "twice.21",
            "'() write \"привет",
            "spin.1",
            "shout.'(again and again and again and again and again and again and again)",
            "1,,1000000",
            List.of("'() readf []")));
  }
}
