package trinity.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A pass that is written as plain recursion, yet takes a chain such as {@code a + b + c} in a loop.
 * Such a tree is as deep as the chain is long, and the JVM is slow to come back from a million
 * calls deep. So the links are visited from the innermost out, and when one asks for its first
 * operand, that result is ready.
 *
 * @param <N> the nodes of the tree
 * @param <R> what the pass makes of a node
 */
public abstract class ChainedPass<N extends ChainedPass.Link<N>, R> {
  private final Deque<N> links = new ArrayDeque<>();
  private @Nullable N ready;
  private @Nullable R readyResult;

  /** A node that may be part of a chain. */
  public interface Link<N> {
    /** The child that every pass visits before all else; null where a chain starts. */
    @Nullable N firstOperand();
  }

  /** Makes the result for one node, and calls {@link #visit} for its children. */
  protected abstract R resultOf(N node);

  public final R visit(N node) {
    if (node == ready) {
      ready = null;
      return requireNonNull(readyResult);
    }
    int outerLinks = links.size();
    N link = node;
    for (N first = link.firstOperand(); first != null; first = link.firstOperand()) {
      links.push(link);
      link = first;
    }
    R result = resultOf(link);
    while (links.size() > outerLinks) {
      ready = link;
      readyResult = result;
      link = links.pop();
      result = resultOf(link);
    }
    return result;
  }
}
