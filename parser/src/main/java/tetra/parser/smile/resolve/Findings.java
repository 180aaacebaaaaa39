package tetra.parser.smile.resolve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeMismatch;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** What checking one declaration or one expression has found. */
public final class Findings {
  /** An expression and its type. */
  public record Typed(Span span, Type type) {}

  /**
   * A function as it is written, and what it was found to do.
   *
   * @param data the type that it was applied to; under {@code ::}, that of an element
   */
  public record Resolution(Expr.Apply apply, Expr function, Type data, Operation operation) {}

  public final Span extent;
  public final List<Mention> mentions = new ArrayList<>();
  public final List<Local> locals = new ArrayList<>();

  /** The parts of an expression come before it. */
  public final List<Typed> typed = new ArrayList<>();

  public final List<Resolution> resolutions = new ArrayList<>();

  public final List<Diagnostic> diagnostics = new ArrayList<>(0);

  /** The declarations that it needs in order to run. */
  public final Set<Findings> uses = new LinkedHashSet<>();

  /** Whether some part could not be checked, because of an error here or elsewhere. */
  public boolean incomplete;

  private final Source source;
  public final boolean damaged;

  /** Where the syntax is {@code damaged} the tree is a guess, so nothing more is reported. */
  public Findings(Location text, boolean damaged) {
    this.source = text.source();
    this.extent = text.span();
    this.damaged = damaged;
    this.incomplete = damaged;
  }

  public boolean isComplete() {
    return !incomplete;
  }

  public Location at(Span span) {
    return source.at(span);
  }

  public Diagnostic error(Diagnostic.Kind kind, Span span, String key, Object... arguments) {
    return Diagnostic.error(kind, at(span), Message.of(key, arguments));
  }

  public void report(Diagnostic problem) {
    incomplete |= problem.isError();
    if (!damaged) {
      diagnostics.add(problem);
    }
  }

  public void nameError(Span span, String key, Object... arguments) {
    report(error(Diagnostic.Kind.NAME, span, key, arguments));
  }

  public void typeError(Span span, String key, Object... arguments) {
    report(error(Diagnostic.Kind.TYPE, span, key, arguments));
  }

  public void report(Span span, TypeMismatch mismatch) {
    incomplete = true;
    if (mismatch.reason != null) {
      report(Diagnostic.error(Diagnostic.Kind.TYPE, at(span), mismatch.reason));
    }
  }

  /** A name error that also points at the earlier definition. */
  public void clash(Span span, Span earlier, String key, Object... arguments) {
    report(
        error(Diagnostic.Kind.NAME, span, key, arguments)
            .withRelated(at(earlier), Message.of("smile.related.earlier")));
  }

  public void mention(
      Expr.Name name, boolean definition, @Nullable Local local, @Nullable Global global) {
    mentions.add(new Mention(name.span(), name.text(), definition, local, global, false));
  }

  public void mentionField(Expr.Name name, boolean definition) {
    if (!name.text().isEmpty()) {
      mentions.add(new Mention(name.span(), name.text(), definition, null, null, true));
    }
  }

  public void use(Global global) {
    for (Global.Site site : global.sites) {
      uses.add(site.findings);
    }
  }

  /** The names and signs in it that are not local. */
  public List<String> freeNames() {
    List<String> names = new ArrayList<>();
    for (Mention mention : mentions) {
      if (mention.local() == null && !mention.field()) {
        names.add(mention.text());
      }
    }
    return names;
  }
}
