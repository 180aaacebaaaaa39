package tetra.parser.smile.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.tree.Declaration;
import tetra.parser.smile.tree.Entity;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Span;

/** A top-level name with all that is bound to it, or the transforms to one type. */
public final class Global {
  /** What a name stands for. */
  public enum Kind {
    CONSTANT,
    TYPE,
    FUNCTION,
    BROKEN
  }

  /** One definition of the name. */
  public static final class Site {
    public final Declaration declaration;
    public final Span name;
    public final Findings findings;
    public @Nullable Routine routine;

    public Site(Declaration declaration, Span name, Findings findings) {
      this.declaration = declaration;
      this.name = name;
      this.findings = findings;
    }

    /** A prototype shares it with the function that gives it a body. Null for a type. */
    public @Nullable Routine routine() {
      return routine;
    }

    public Expr.@Nullable Func function() {
      if (declaration.entity() instanceof Entity.Transform transform) {
        return transform.function();
      }
      return declaration.entity() instanceof Entity.Routine plain ? plain.function() : null;
    }
  }

  public final String name;
  public final Kind kind;

  /** In text order. Only a function has several. */
  public final List<Site> sites = new ArrayList<>(1);

  /** Its functions, by argument type. */
  public final Map<Type, Routine> overloads = new LinkedHashMap<>(2);

  /** Whether an overload is missing because of an error in it. */
  public boolean incomplete;

  /** Whether its definition is being checked, so that to need it now is a cycle. */
  public boolean beingChecked;

  /** A constant's expression. */
  public @Nullable Expr value;

  /** Where the chain of constants that are only names ends. */
  public @Nullable Expr origin;

  /** The type that it names, or a constant's type. */
  public @Nullable Type type;

  public Global(String name, Kind kind) {
    this.name = name;
    this.kind = kind;
  }

  public Site first() {
    return sites.get(0);
  }

  /** The type that it names, or a constant's type. */
  public Type type() {
    return type == null ? Type.UNKNOWN : type;
  }

  /** Whether it is a constant that is only another name of a type. */
  public boolean isAlias() {
    return origin instanceof Expr.Name && type().isTypeValued();
  }

  /** Whether it is a constant of its own, and not a further name for something else. */
  public boolean isValue() {
    return kind == Kind.CONSTANT && !isAlias();
  }

  /** Whether a call has to choose, among its functions or between them and a predefined one. */
  public boolean isOverloaded() {
    return kind == Kind.FUNCTION && (overloads.size() > 1 || Builtin.spelt(name) != null);
  }

  /** Its one function, if the name has a function type and is not a symbol. */
  public @Nullable Routine onlyFunction() {
    Routine only =
        isOverloaded() || incomplete || overloads.isEmpty()
            ? null
            : overloads.values().iterator().next();
    return only == null || only.argument().isGeneric() ? null : only;
  }
}
