package tetra.evaluator.pifagor.runtime;

import tetra.evaluator.pifagor.value.Named;

/** The value of a {@code typedef}. */
final class UserType implements Named {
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
