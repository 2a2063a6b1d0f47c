package trinity.automata.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parse tree.
 *
 * @param rule null for a leaf
 */
public record Derivation(Symbol symbol, @Nullable Rule rule, List<Derivation> children) {
  public static Derivation leaf(Symbol symbol) {
    return new Derivation(symbol, null, List.of());
  }

  public static Derivation of(Rule rule, List<Derivation> children) {
    return new Derivation(rule.head(), rule, List.copyOf(children));
  }

  /** Its leaves, from left to right. */
  public List<Symbol> sentence() {
    List<Symbol> leaves = new ArrayList<>();
    Deque<Derivation> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Derivation node = pending.pop();
      if (node.rule == null) {
        leaves.add(node.symbol);
      }
      for (int i = node.children.size() - 1; i >= 0; i--) {
        pending.push(node.children.get(i));
      }
    }
    return leaves;
  }

  /**
   * The sentential forms from its symbol to its leaves, by the leftmost or rightmost derivation.
   */
  public List<List<Symbol>> forms(boolean isLeftmost) {
    List<List<Symbol>> forms = new ArrayList<>();
    List<Derivation> form = new ArrayList<>(List.of(this));
    while (true) {
      forms.add(form.stream().map(Derivation::symbol).toList());
      int next = -1;
      for (int i = 0; i < form.size(); i++) {
        next = form.get(i).rule != null && (next < 0 || !isLeftmost) ? i : next;
      }
      if (next < 0) {
        return forms;
      }
      form.addAll(next, form.remove(next).children);
    }
  }
}
