package tetra.evaluator.refal.value;

/** An expression in square brackets, which only a pattern with the same tag can open. */
public final class AbstractTerm extends Terms {
  public final FunctionSymbol tag;

  public AbstractTerm(FunctionSymbol tag, Brackets inside) {
    super(inside.items, inside.from, inside.size, inside.rope);
    this.tag = tag;
  }

  public static boolean hasTag(Object term, FunctionSymbol tag) {
    return term instanceof AbstractTerm tagged && tagged.tag.equals(tag);
  }
}
