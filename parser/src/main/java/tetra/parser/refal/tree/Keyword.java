package tetra.parser.refal.tree;

import org.jspecify.annotations.Nullable;

/** What follows {@code $}. */
public enum Keyword {
  ENTRY,
  EXTERN,
  INCLUDE,
  ENUM,
  EENUM,
  SWAP,
  ESWAP,
  META,
  LABEL,
  INLINE,
  DRIVE,
  OPT,
  INTRINSIC,
  SPEC;

  /** Takes the text with its {@code $}. */
  public static @Nullable Keyword written(String text) {
    if (text.equals("$EXTRN") || text.equals("$EXTERNAL")) {
      return EXTERN;
    }
    for (Keyword keyword : values()) {
      if (text.equals(keyword.spelling())) {
        return keyword;
      }
    }
    return null;
  }

  public String spelling() {
    return "$" + name();
  }
}
