package tetra.evaluator.pifagor.interpret;

import tetra.evaluator.pifagor.value.NamedValue;

/** The value of a {@code typedef}. */
final class UserType implements NamedValue {
  final Closure predicate;

  UserType(Closure predicate) {
    this.predicate = predicate;
  }

  @Override
  public String name() {
    return predicate.name();
  }

  @Override
  public boolean isType() {
    return true;
  }
}
