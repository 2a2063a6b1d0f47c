package trinity.toolkit.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Span;

/**
 * The trees that the two sides of a conflict lead to, cut down to where they differ. A side that
 * meets a syntax error has none.
 */
public record Fork(@Nullable Tree shifted, @Nullable Tree reduced) {
  /** A part that both trees share is a leaf, however much it covers. */
  public record Tree(String symbol, Span span, int tokens, List<Tree> children) {}
}
