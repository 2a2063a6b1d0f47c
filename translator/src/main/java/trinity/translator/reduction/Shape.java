package trinity.translator.reduction;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Span;

/**
 * How a term is written, short of where its lines break: {@code before}, the parts with spaces
 * between them, and {@code after}. A line may break only between parts.
 *
 * @param origin the source of an instruction
 */
public record Shape(
    Kind kind, String before, List<Shape> parts, String after, @Nullable Span origin) {
  /** What a view may want to treat apart. */
  public enum Kind {
    PLAIN,
    COMBINATOR,
    /** Follows the part before it without a space. */
    SUBSCRIPT,
    /** An instruction that waits for its state. Its source may stand in for its one part. */
    INSTRUCTION,
    /** Around the one part that is reduced next. */
    REDEX
  }

  static Shape of(String before, List<Shape> parts, String after) {
    return new Shape(Kind.PLAIN, before, parts, after, null);
  }
}
