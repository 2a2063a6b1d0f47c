package trinity.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ChainedPassTest {
  private record Node(int value, @Nullable Node firstOperand, @Nullable Node right)
      implements ChainedPass.Link<Node> {}

  private final List<Integer> visited = new ArrayList<>();
  private final ChainedPass<Node, Integer> pass =
      new ChainedPass<>() {
        @Override
        protected Integer resultOf(Node node) {
          int left = node.firstOperand() == null ? 0 : visit(node.firstOperand());
          int right = node.right() == null ? 0 : visit(node.right());
          visited.add(node.value());
          return left + right + node.value();
        }
      };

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
