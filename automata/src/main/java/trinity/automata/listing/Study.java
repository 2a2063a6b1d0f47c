package trinity.automata.listing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.automata.ConflictKind;
import trinity.automata.Method;
import trinity.automata.conflict.Cause;
import trinity.automata.conflict.Example;
import trinity.automata.conflict.Examples;
import trinity.automata.conflict.Explanations;
import trinity.automata.grammar.Generator;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Sets;
import trinity.automata.grammar.Shortest;
import trinity.automata.ll.LlTable;
import trinity.automata.lr.Cell;
import trinity.automata.lr.Describer;
import trinity.automata.lr.Items;
import trinity.automata.lr.LrAutomaton;
import trinity.automata.lr.LrTable;
import trinity.automata.lr.Machine;
import trinity.automata.lr.Settlement;
import trinity.automata.read.GrammarFiles;
import trinity.core.Diagnostic;

/**
 * All that can be asked about one grammar under one method. Each part is worked out when it is
 * first needed, and throws a {@link trinity.automata.Refusal} if it is too large.
 */
public final class Study {
  /** The causes after these are only counted. */
  public static final int MOST_EXPLAINED = 20;

  /**
   * A conflict that is left.
   *
   * @param state its number, or under LL(1) the nonterminal
   * @param example the terminals of a whole sentence
   */
  public record Conflict(
      Object state, String token, String kind, List<String> example, boolean ambiguous) {}

  /** One cause of conflicts, in words and by example. */
  public record Explained(Diagnostic diagnostic, Example example) {}

  private final Grammar bottomUp;
  private final Method method;
  private final LlTable llTable;
  private final Machine lalr;
  private final Map<Method, LrTable> tables = new EnumMap<>(Method.class);
  private final Map<Machine, Examples> examples = new HashMap<>();
  private @Nullable List<Settlement> lrConflicts;
  private @Nullable LrAutomaton described;

  public Study(Grammar grammar, Method method) {
    this.bottomUp = grammar;
    this.method = method;
    Grammar topDown =
        grammar.generator() == Generator.NONE
            ? requireNonNull(GrammarFiles.readForDescent(grammar).value())
            : grammar;
    llTable = new LlTable(topDown);
    lalr =
        Machine.lalr(new Items(grammar, topDown == grammar ? llTable.sets() : new Sets(grammar)));
  }

  public Method method() {
    return method;
  }

  /** As the method takes it: the two kinds of parser differ in the rules that EBNF stands for. */
  public Grammar grammar() {
    return method == Method.LL1 ? llTable.grammar() : bottomUp;
  }

  public LlTable llTable() {
    return llTable;
  }

  public LrTable lrTable(Method of) {
    return tables.computeIfAbsent(
        of, any -> new LrTable(of == Method.LR1 ? Machine.canonical(lalr.items()) : lalr, of));
  }

  /** Under LL(1) it has no states. */
  public LrAutomaton automaton() {
    if (described == null) {
      described = method == Method.LL1 ? rulesAndSets() : Describer.describe(lrTable(method));
    }
    return described;
  }

  /** The same without the states, which a large grammar takes long to describe. */
  public LrAutomaton rulesAndSets() {
    return Describer.describe(
        grammar(), method == Method.LL1 ? llTable.sets() : lalr.items().sets());
  }

  /** Whether the grammar has no conflict under a method, before any precedence. */
  public boolean isIn(Method of) {
    return of == Method.LL1 ? llTable.conflicts().isEmpty() : obstacleTo(of) == null;
  }

  /** A cell that keeps the grammar out of an LR class. For LR(1) it is a cell of LALR(1). */
  @Nullable Cell obstacleTo(Method of) {
    LrTable table = lrTable(of == Method.LR1 ? Method.LALR : of);
    for (int state = 0; state < lalr.states().size(); state++) {
      for (Cell cell : table.contestedIn(lalr.states().get(state))) {
        // Merging states makes no shift/reduce conflict.
        if (of != Method.LR1 || cell.shifts() || examplesIn(lalr).needsMoreThanOneToken(cell)) {
          return cell;
        }
      }
    }
    return null;
  }

  private Examples examplesIn(Machine machine) {
    return examples.computeIfAbsent(
        machine, any -> new Examples(machine, new Shortest(machine.items().grammar())));
  }

  private Example exampleOf(Cell conflict) {
    return examplesIn(lrTable(method).machine()).of(conflict);
  }

  private Example exampleOf(LlTable.Choice conflict) {
    Machine machine =
        examples.keySet().stream()
            .filter(each -> each.items().grammar() == llTable.grammar())
            .findFirst()
            .orElseGet(() -> Machine.lalr(new Items(llTable.grammar(), llTable.sets())));
    return examplesIn(machine).of(conflict);
  }

  private List<Settlement> lrConflicts() {
    if (lrConflicts == null) {
      lrConflicts = lrTable(method).conflicts();
    }
    return lrConflicts;
  }

  /** The kind of each conflict that precedence leaves. */
  public List<ConflictKind> kindsLeft() {
    return method == Method.LL1
        ? llTable.conflicts().stream().map(llTable::kindOf).toList()
        : lrConflicts().stream().map(each -> each.left().kind()).toList();
  }

  /** Every conflict that is left, each with an example of its own. */
  public List<Conflict> conflicts() {
    // The causes go first, so that the budget of the search is spent as it is for the text.
    explained();
    if (method == Method.LL1) {
      return llTable.conflicts().stream()
          .map(
              each ->
                  conflict(
                      each.head().name(),
                      each.terminal().name(),
                      llTable.kindOf(each),
                      exampleOf(each)))
          .toList();
    }
    return lrConflicts().stream()
        .map(Settlement::left)
        .map(
            cell ->
                conflict(
                    cell.state().number(), cell.terminal().name(), cell.kind(), exampleOf(cell)))
        .toList();
  }

  private static Conflict conflict(Object state, String token, ConflictKind kind, Example example) {
    List<String> sentence =
        example.readings().get(0).sentence().stream().map(Object::toString).toList();
    return new Conflict(state, token, kind.toString(), sentence, example.isAmbiguous());
  }

  public int causes() {
    return method == Method.LL1 ? llCauses().size() : Cause.group(lrConflicts()).size();
  }

  public List<Explained> explained() {
    List<Explained> all = new ArrayList<>();
    if (method == Method.LL1) {
      for (List<LlTable.Choice> alike : llCauses().stream().limit(MOST_EXPLAINED).toList()) {
        Example example = exampleOf(alike.get(0));
        all.add(new Explained(Explanations.of(alike, example, llTable), example));
      }
      return all;
    }
    for (Cause cause : Cause.group(lrConflicts()).stream().limit(MOST_EXPLAINED).toList()) {
      Example example = exampleOf(cause.example().left());
      all.add(new Explained(Explanations.of(cause, example, lrTable(method)), example));
    }
    return all;
  }

  private List<List<LlTable.Choice>> llCauses() {
    Map<Object, List<LlTable.Choice>> byRules = new LinkedHashMap<>();
    for (LlTable.Choice conflict : llTable.conflicts()) {
      byRules.computeIfAbsent(conflict.rules(), any -> new ArrayList<>()).add(conflict);
    }
    return List.copyOf(byRules.values());
  }
}
