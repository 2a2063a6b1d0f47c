package trinity.toolkit.automata.extract;

import static java.util.Objects.requireNonNull;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jflex.core.Action;
import jflex.core.LexParse;
import jflex.core.LexScan;
import jflex.core.NFA;
import jflex.core.OptionUtils;
import jflex.core.unicode.CharClassInterval;
import jflex.dfa.DFA;
import jflex.dfa.DfaFactory;
import jflex.option.Options;
import jflex.state.StateSet;
import org.jspecify.annotations.Nullable;
import trinity.automata.regex.CharacterSets;
import trinity.automata.regex.Dfa;

/** Has JFlex build a lexer's automaton, and walks it beside the NFA that it came from. */
final class DfaExtractor {
  /** JFlex keeps no text of a pattern, so it is cut from its line, where the action opens. */
  private static final Pattern RULE = Pattern.compile("\\s*(?:<\\w+>\\s+)?(.+?)\\s+\\{\\s.*");

  private static final Pattern MACRO = Pattern.compile("(\\w+)\\s*=\\s*(.+)");

  private final NFA nfa;
  private final DFA dfa;
  private final List<CharClassInterval> intervals;

  /** By the line of each rule, its action and the states of the NFA that accept for it. */
  private final Map<Integer, String> actions = new HashMap<>();

  private final Map<Integer, BitSet> finalStates = new HashMap<>();
  private final List<BitSet> predecessors = new ArrayList<>();
  private final List<BitSet> sets = new ArrayList<>();
  private final List<Integer> stateOfSet = new ArrayList<>();

  private DfaExtractor(NFA nfa, List<CharClassInterval> intervals) {
    this.nfa = nfa;
    this.intervals = intervals;
    dfa = DfaFactory.createFromNfa(nfa);
    dfa.minimize();
    IntStream.range(0, nfa.numStates()).forEach(state -> predecessors.add(new BitSet()));
    for (int state = 0; state < nfa.numStates(); state++) {
      BitSet successors = bits(nfa.epsilon(state));
      for (int input = 0; input < nfa.numInput(); input++) {
        successors.or(bits(nfa.reachableStates(state, input)));
      }
      for (int successor : successors.stream().toArray()) {
        predecessors.get(successor).set(state);
      }
      Action action = nfa.getAction(new StateSet(nfa.numStates(), state));
      if (action != null && action.isEmittable()) {
        actions.put(action.priority, action.content);
        finalStates.computeIfAbsent(action.priority, line -> new BitSet()).set(state);
      }
    }
  }

  static Dfa extract(Path specification) throws Exception {
    OptionUtils.setDefaultOptions();
    Options.verbose = false;
    Options.progress = false;
    try (Reader reader = Files.newBufferedReader(specification)) {
      LexScan scanner = new LexScan(reader);
      scanner.setFile(specification.toFile());
      LexParse parser = new LexParse(scanner);
      NFA nfa = (NFA) parser.parse().value;
      return new DfaExtractor(nfa, List.of(parser.getCharClasses().getIntervals()))
          .describe(scanner, Files.readAllLines(specification));
    }
  }

  private Dfa describe(LexScan scanner, List<String> text) {
    List<Dfa.Start> starts = new ArrayList<>();
    for (String name :
        scanner.stateNames().stream()
            .sorted(Comparator.comparingInt(scanner::getStateNumber))
            .toList()) {
      int entry = 2 * scanner.getStateNumber(name);
      starts.add(new Dfa.Start(name, subset(bits(nfa.epsilon(entry)), dfa.entryState(entry))));
    }
    List<Integer> lines = actions.keySet().stream().sorted().toList();
    return new Dfa(
        lines.stream().map(line -> rule(line, text.get(line - 1))).toList(),
        text.stream()
            .map(MACRO::matcher)
            .filter(Matcher::matches)
            .map(macro -> new Dfa.Macro(macro.group(1), macro.group(2)))
            .toList(),
        IntStream.range(0, dfa.numStates()).mapToObj(this::state).toList(),
        subsets(lines.stream().map(line -> requireNonNull(finalStates.get(line))).toList()),
        starts,
        intervals.stream().map(range -> new Dfa.Range(range.end, range.charClass)).toList());
  }

  private Dfa.Rule rule(int line, String text) {
    Matcher rule = RULE.matcher(text);
    if (!rule.matches()) {
      throw new IllegalArgumentException("a rule and its action must share a line: " + text);
    }
    return new Dfa.Rule(line, rule.group(1), requireNonNull(actions.get(line)));
  }

  private Dfa.State state(int state) {
    Map<Integer, BitSet> characters = new LinkedHashMap<>();
    for (CharClassInterval range : intervals) {
      int target = dfa.table(state, range.charClass);
      if (target != DFA.NO_TARGET) {
        characters.computeIfAbsent(target, key -> new BitSet()).set(range.start, range.end + 1);
      }
    }
    List<Dfa.Edge> edges = new ArrayList<>();
    characters.forEach((target, set) -> edges.add(new Dfa.Edge(CharacterSets.write(set), target)));
    return new Dfa.State(dfa.isFinal(state), edges);
  }

  /** The subset construction once more, since JFlex forgets its sets. */
  private List<Dfa.Subset> subsets(List<BitSet> accepting) {
    List<BitSet> leading = accepting.stream().map(this::leadingTo).toList();
    List<Dfa.Subset> subsets = new ArrayList<>();
    for (int i = 0; i < sets.size(); i++) {
      BitSet set = sets.get(i);
      List<Integer> next = new ArrayList<>();
      for (int input = 0; input < nfa.numInput(); input++) {
        int target = dfa.table(stateOfSet.get(i), input);
        next.add(target == DFA.NO_TARGET ? Dfa.NONE : subset(move(set, input), target));
      }
      subsets.add(
          new Dfa.Subset(stateOfSet.get(i), meeting(leading, set), meeting(accepting, set), next));
    }
    return subsets;
  }

  private int subset(BitSet set, int state) {
    if (!sets.contains(set)) {
      sets.add(set);
      stateOfSet.add(state);
    }
    return sets.indexOf(set);
  }

  private BitSet move(BitSet from, int input) {
    BitSet reached = new BitSet();
    from.stream()
        .flatMap(state -> bits(nfa.reachableStates(state, input)).stream())
        .forEach(state -> reached.or(bits(nfa.epsilon(state))));
    return reached;
  }

  /** The states of the NFA from which some of {@code ends} can be reached. */
  private BitSet leadingTo(BitSet ends) {
    BitSet found = (BitSet) ends.clone();
    for (int known = 0; known < found.cardinality(); ) {
      known = found.cardinality();
      for (int state : found.stream().toArray()) {
        found.or(predecessors.get(state));
      }
    }
    return found;
  }

  private static List<Integer> meeting(List<BitSet> byRule, BitSet set) {
    return IntStream.range(0, byRule.size())
        .filter(rule -> byRule.get(rule).intersects(set))
        .boxed()
        .toList();
  }

  private static BitSet bits(@Nullable StateSet states) {
    BitSet bits = new BitSet();
    if (states != null) {
      states.forEach(bits::set);
    }
    return bits;
  }
}
