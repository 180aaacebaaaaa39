package tetra.parser.u.resolve;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.model.Role;
import tetra.parser.text.Span;
import tetra.parser.u.lint.ValueShape;
import tetra.parser.u.tree.Pattern;
import tetra.parser.util.TextOrder;

/** One place where a pattern binds a name. */
public final class Variable {
  public final String name;
  public final Span span;

  /** The binding, or the clause's pattern. */
  public final Span extent;

  public final Origin origin;
  ValueShape guess = ValueShape.UNKNOWN;
  private Variable storage = this;
  private Variable leader = this;
  private List<Variable> twins = List.of(this);

  /** What binds a name. */
  public enum Origin {
    GLOBAL,
    LOCAL,
    PARAMETER
  }

  Variable(Pattern.Bind name, Span extent, Origin origin) {
    this.name = name.name();
    this.span = name.span();
    this.extent = extent;
    this.origin = origin;
  }

  public String name() {
    return name;
  }

  public Span span() {
    return span;
  }

  /** Stands for all the variables of this name in the patterns of one function. */
  public Variable storage() {
    return storage;
  }

  void shareStorage(Variable first) {
    storage = first;
  }

  /** This variable and those of other clauses that some use may equally mean, in text order. */
  public List<Variable> twins() {
    List<Variable> sorted = new ArrayList<>(leader.twins);
    TextOrder.sort(sorted, variable -> variable.span);
    return sorted;
  }

  public Variable leader() {
    return leader;
  }

  void twin(Variable other) {
    Variable large = leader.twins.size() >= other.leader.twins.size() ? leader : other.leader;
    Variable small = large == leader ? other.leader : leader;
    if (large != small) {
      large.twins = large.twins.size() == 1 ? new ArrayList<>(large.twins) : large.twins;
      for (Variable member : small.twins) {
        member.leader = large;
        large.twins.add(member);
      }
    }
  }

  public Role role() {
    if (origin == Origin.PARAMETER) {
      return Role.PARAMETER;
    }
    if (guess == ValueShape.FUNCTION) {
      return Role.FUNCTION;
    }
    return origin == Origin.GLOBAL ? Role.CONSTANT : Role.VARIABLE;
  }
}
