package tetra.parser.refal.ide;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.refal.resolve.LinkedModules;
import tetra.parser.refal.resolve.RefalModule;
import tetra.parser.text.Location;

/**
 * Shows the errors of included files at their {@code $INCLUDE}. Such a file may be closed, and some
 * of its errors exist only within the including module.
 */
final class IncludedErrors {
  private static final int MAX_LISTED = 20;

  private IncludedErrors() {}

  /** One for each file that has errors. It quotes the first, and links to them. */
  static List<Diagnostic> of(LinkedModules program, RefalModule module) {
    List<Diagnostic> all = new ArrayList<>();
    module
        .entrances()
        .forEach(
            (file, entrance) -> {
              List<Diagnostic> errors = program.check(module, file).errors();
              if (!errors.isEmpty()) {
                all.add(summary(entrance, errors));
              }
            });
    return all;
  }

  private static Diagnostic summary(Location entrance, List<Diagnostic> errors) {
    Diagnostic first = errors.get(0);
    Location place = first.location();
    return new Diagnostic(
        Diagnostic.Kind.NAME,
        Diagnostic.Severity.ERROR,
        entrance,
        Message.of("refal.included-error", place.source().name(), place.line(), first.message()),
        errors.stream()
            .limit(MAX_LISTED)
            .map(error -> new Diagnostic.Related(error.location(), error.message()))
            .toList(),
        List.of());
  }
}
