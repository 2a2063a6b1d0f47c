package trinity.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ChainedPassTest {
  private record Node(int value, @Nullable Node left, @Nullable Node right) {}

  private final List<Integer> visited = new ArrayList<>();
  private final ChainedPass<Node, Integer> pass = new ChainedPass<>(Node::left, this::sum);

  private int sum(Node node) {
    int left = node.left() == null ? 0 : pass.visit(node.left());
    int right = node.right() == null ? 0 : pass.visit(node.right());
    visited.add(node.value());
    return left + right + node.value();
  }

  @Test
  void visitsEachNodeOnceInTheOrderOfRecursion() {
    Node shared = new Node(1, null, null);
    Node tree = new Node(4, new Node(2, shared, shared), new Node(3, shared, null));
    assertEquals(12, pass.visit(tree));
    assertEquals(List.of(1, 1, 2, 1, 3, 4), visited);
  }

  @Test
  void longChainFitsAnOrdinaryStack() {
    Node chain = new Node(1, null, null);
    for (int i = 1; i < 200_000; i++) {
      chain = new Node(1, chain, null);
    }
    assertEquals(200_000, pass.visit(chain));
  }
}
