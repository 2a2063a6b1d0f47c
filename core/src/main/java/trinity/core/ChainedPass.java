package trinity.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets a pass that is written as plain recursion take a chain such as {@code a + b + c} in a loop.
 * Such a tree is as deep as the chain is long, and the JVM is slow to come back from a million
 * calls deep. So the links are visited from the innermost out, and when one asks for its first
 * operand, that result is ready.
 *
 * @param <N> the nodes of the tree
 * @param <R> what the pass makes of a node
 */
public final class ChainedPass<N, R> {
  private final Function<N, @Nullable N> firstOperand;
  private final Function<N, R> pass;
  private final Deque<N> links = new ArrayDeque<>();
  private @Nullable N ready;
  private @Nullable R readyResult;

  /**
   * Wraps a pass.
   *
   * @param firstOperand the child that the pass visits before all else; null where a chain starts
   * @param pass makes the result for one node, and calls {@link #visit} for its children
   */
  public ChainedPass(Function<N, @Nullable N> firstOperand, Function<N, R> pass) {
    this.firstOperand = firstOperand;
    this.pass = pass;
  }

  public R visit(N node) {
    if (node == ready) {
      ready = null;
      return requireNonNull(readyResult);
    }
    int outerLinks = links.size();
    N link = node;
    for (N first = firstOperand.apply(link); first != null; first = firstOperand.apply(link)) {
      links.push(link);
      link = first;
    }
    R result = pass.apply(link);
    while (links.size() > outerLinks) {
      ready = link;
      readyResult = result;
      link = links.pop();
      result = pass.apply(link);
    }
    return result;
  }
}
