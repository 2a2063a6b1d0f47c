package trinity.automata.lr;

import java.util.List;
import trinity.automata.ConflictKind;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;

/**
 * All that a table could do in one state on one terminal. Accepting counts as a shift.
 *
 * @param reductions in the order of the rules
 */
public record Cell(ItemSet state, Symbol terminal, boolean shifts, List<Rule> reductions) {
  public boolean isConflict() {
    return reductions.size() + (shifts ? 1 : 0) > 1;
  }

  public ConflictKind kind() {
    return shifts ? ConflictKind.SHIFT_REDUCE : ConflictKind.REDUCE_REDUCE;
  }
}
