package tetra.evaluator.u.value;

import tetra.evaluator.limit.Budget;
import tetra.evaluator.rope.Rope;

/** A long sequence or string that was put together from others, and shares their storage. */
final class RopeSeq extends Seq {
  private final Rope rope;

  RopeSeq(Rope rope, boolean isString) {
    super(rope.size, isString);
    this.rope = rope;
  }

  @Override
  Rope rope() {
    return rope;
  }

  @Override
  Object storage() {
    return rope;
  }

  @Override
  public Object get(int index) {
    return rope.get(index);
  }

  @Override
  public Seq slice(int start, int end) {
    Seq part = new RopeSeq(rope.slice(start, end), isString);
    return part.size > SHORT ? part : view(part.toArray(), 0, part.size, isString);
  }

  @Override
  Seq marked(boolean string) {
    return new RopeSeq(rope, string);
  }

  @Override
  Seq roomy(int before, int after, Budget budget) {
    return this;
  }

  @Override
  void copyTo(Object[] target, int at) {
    rope.copyTo(target, at);
  }
}
