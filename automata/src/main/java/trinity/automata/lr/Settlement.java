package trinity.automata.lr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import trinity.automata.grammar.Generator;
import trinity.automata.grammar.Rank;
import trinity.automata.grammar.Rule;
import trinity.automata.lr.LrAutomaton.Move;

/**
 * A cell after precedence, by the rules of the grammar's own generator.
 *
 * @param left the actions that remain; more than one are a conflict that the generator reports
 * @param move what the parser does: in a conflict a shift, or else the earliest rule
 */
public record Settlement(Cell left, Move move, List<Ruling> rulings) {
  static Settlement of(Cell cell, Generator generator) {
    if (!cell.isConflict()) {
      return new Settlement(cell, defaultIn(cell), List.of());
    }
    return switch (generator) {
      case NONE, BISON -> eachRuleAgainstTheShift(cell, generator);
      case HAPPY -> eachRuleAgainstTheShift(withoutOutrankedRules(cell), generator);
      case CUP, PLY, RACC -> earliestRuleAgainstTheShift(cell, generator);
    };
  }

  private static Move defaultIn(Cell cell) {
    return cell.shifts() ? Move.SHIFT : cell.reductions().isEmpty() ? Move.ERROR : Move.REDUCE;
  }

  /** A rule that loses to the shift is out, so precedence may end a reduce/reduce conflict too. */
  private static Settlement eachRuleAgainstTheShift(Cell cell, Generator generator) {
    boolean shifts = cell.shifts();
    boolean isForbidden = false;
    List<Rule> reductions = new ArrayList<>(cell.reductions());
    List<Ruling> rulings = new ArrayList<>();
    for (Rule rule : cell.reductions()) {
      if (shifts) {
        Ruling ruling = Ruling.of(rule, cell.terminal(), generator);
        rulings.add(ruling);
        isForbidden = ruling.winner() == Move.ERROR;
        shifts = ruling.winner() != Move.REDUCE && !isForbidden;
        if (ruling.winner() == Move.SHIFT || isForbidden) {
          reductions.remove(rule);
        }
      }
    }
    Cell left = new Cell(cell.state(), cell.terminal(), shifts, reductions);
    return new Settlement(left, isForbidden ? Move.ERROR : defaultIn(left), rulings);
  }

  /** The rules meet first, and their conflict is reported whatever becomes of the winner. */
  private static Settlement earliestRuleAgainstTheShift(Cell cell, Generator generator) {
    Cell earliest =
        new Cell(cell.state(), cell.terminal(), cell.shifts(), cell.reductions().subList(0, 1));
    Settlement duel = eachRuleAgainstTheShift(earliest, generator);
    if (cell.reductions().size() == 1) {
      return duel;
    }
    Cell left = new Cell(cell.state(), cell.terminal(), duel.left.isConflict(), cell.reductions());
    return new Settlement(left, duel.move, duel.rulings);
  }

  /** Only Happy lets precedence choose between rules, if each has one. */
  private static Cell withoutOutrankedRules(Cell cell) {
    List<Rank> ranks = cell.reductions().stream().map(Rule::rank).filter(Objects::nonNull).toList();
    if (ranks.size() < cell.reductions().size()) {
      return cell;
    }
    Rank highest = ranks.stream().max(Comparator.comparingInt(Rank::level)).orElseThrow();
    List<Rule> left =
        cell.reductions().stream().filter(rule -> highest.equals(rule.rank())).toList();
    return new Cell(cell.state(), cell.terminal(), cell.shifts(), left);
  }

  /** The rule of a move that reduces. */
  public Rule reduction() {
    return left.reductions().get(0);
  }
}
