package tetra.parser.pifagor.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Source;
import tetra.parser.util.TextOrder;

/** A file as one program sees it. */
public final class LinkedFile {
  public final PifagorFile parsed;
  public final Namespace namespace;
  public final List<LinkedGlobal> globals = new ArrayList<>();
  private @Nullable List<Diagnostic> diagnostics;
  private @Nullable List<Diagnostic> errors;

  LinkedFile(PifagorFile parsed, Namespace namespace) {
    this.parsed = parsed;
    this.namespace = namespace;
  }

  public Source source() {
    return parsed.source();
  }

  /** The problems of its code, in text order; those of its examples are not among them. */
  public synchronized List<Diagnostic> diagnostics() {
    if (diagnostics == null) {
      List<Diagnostic> all = new ArrayList<>(NameChecker.checkFile(this));
      all.addAll(parsed.schedule.warnings());
      diagnostics = TextOrder.sortDiagnostics(all);
    }
    return diagnostics;
  }

  public synchronized List<Diagnostic> errors() {
    if (errors == null) {
      errors = Diagnostic.only(Diagnostic.Severity.ERROR, diagnostics());
    }
    return errors;
  }
}
