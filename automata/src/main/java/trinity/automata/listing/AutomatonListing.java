package trinity.automata.listing;

import static trinity.core.Wording.literal;
import static trinity.core.Wording.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.automata.document.Block;
import trinity.automata.regex.Construction;
import trinity.automata.regex.Dfa;
import trinity.automata.regex.Minimisation;
import trinity.automata.regex.Nfa;
import trinity.automata.regex.Subsets;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;

/** The tables and drawings of a construction. NFA states have numbers, and subsets have letters. */
public record AutomatonListing(Construction construction, MessageLocale locale) {
  /** The parts of what is shown, in their order. */
  public enum Part {
    NFA,
    DFA,
    ROUNDS,
    MINIMAL
  }

  public Block.Paragraph sizes() {
    return new Block.Paragraph(
        Text.of(
            "The NFA has %s, the DFA %s, and the minimal DFA %s.",
            Text.count(construction.nfa().size(), "%s state", "%s states"),
            construction.subsets().size(),
            construction.minimisation().last().size()),
        locale);
  }

  /** A terminal has no drawings, and their tables say as much. */
  public List<Block> blocks(Part part, boolean hasDrawings) {
    List<Block> blocks =
        switch (part) {
          case NFA ->
              List.of(new Block.Heading(Text.of("Thompson's NFA"), locale), nfaTable(), nfaGraph());
          case DFA ->
              List.of(
                  new Block.Heading(Text.of("The DFA of subsets"), locale),
                  subsetTable(),
                  subsetGraph());
          case ROUNDS ->
              List.of(new Block.Heading(Text.of("The rounds of minimisation"), locale), rounds());
          case MINIMAL ->
              List.of(
                  new Block.Heading(Text.of("The minimal DFA"), locale),
                  minimalTable(),
                  minimalGraph());
        };
    return hasDrawings ? blocks : blocks.subList(0, 2);
  }

  public Block.Graph nfaGraph() {
    Nfa nfa = construction.nfa();
    return new Block.Graph(
        Text.of("NFA").in(locale),
        IntStream.range(0, nfa.size())
            .mapToObj(
                state ->
                    new Block.Node(
                        Integer.toString(state), nfa.finals().contains(state), List.of()))
            .toList(),
        nfa.edges().stream()
            .map(edge -> new Block.Edge(edge.from(), edge.to(), edge.label()))
            .toList());
  }

  Block.Table nfaTable() {
    Block.Graph graph = nfaGraph();
    List<List<String>> edges =
        graph.nodes().stream().<List<String>>map(node -> new ArrayList<>()).toList();
    graph.edges().forEach(edge -> edges.get(edge.from()).add(edge.label() + " → " + edge.to()));
    List<List<String>> rows = new ArrayList<>();
    for (int state = 0; state < edges.size(); state++) {
      int rule = construction.nfa().finals().indexOf(state);
      rows.add(
          List.of(
              Integer.toString(state),
              String.join(",  ", edges.get(state)),
              verdict(rule < 0 ? List.of() : List.of(rule))));
    }
    return new Block.Table(
        List.of(Text.of("State"), Text.of("Edges"), Text.of("Accepts")), rows, locale);
  }

  public Block.Graph subsetGraph() {
    Subsets subsets = construction.subsets();
    List<Dfa.State> states =
        IntStream.range(0, subsets.size())
            .mapToObj(
                subset ->
                    new Dfa.State(
                        !subsets.matched(subset).isEmpty(),
                        construction.edgesOf(subsets.row(subset))))
            .toList();
    return graphOf(Text.of("DFA"), states, Subsets::nameOf);
  }

  public Block.Graph minimalGraph() {
    return graphOf(Text.of("Minimal DFA"), construction.dfa().states(), Integer::toString);
  }

  private Block.Graph graphOf(Text title, List<Dfa.State> states, IntFunction<String> name) {
    List<Block.Node> nodes = new ArrayList<>();
    List<Block.Edge> edges = new ArrayList<>();
    for (Dfa.State state : states) {
      state
          .edges()
          .forEach(edge -> edges.add(new Block.Edge(nodes.size(), edge.target(), edge.label())));
      nodes.add(new Block.Node(name.apply(nodes.size()), state.accepts(), List.of()));
    }
    return new Block.Graph(title.in(locale), nodes, edges);
  }

  Block.Table subsetTable() {
    Subsets subsets = construction.subsets();
    List<List<String>> rows = new ArrayList<>();
    for (int subset = 0; subset < subsets.size(); subset++) {
      rows.add(
          row(
              Subsets.nameOf(subset),
              subsets.members(subset).toString(),
              subsets.row(subset),
              Subsets::nameOf,
              subset));
    }
    return new Block.Table(header(Text.of("NFA states")), rows, locale);
  }

  Block.Table minimalTable() {
    Minimisation.Round last = construction.minimisation().last();
    List<List<String>> rows = new ArrayList<>();
    for (List<Integer> group : last.groups()) {
      List<Integer> targets = last.targets(construction.subsets().row(group.get(0)));
      rows.add(
          row(
              Integer.toString(rows.size()),
              group(group),
              targets,
              Integer::toString,
              group.get(0)));
    }
    return new Block.Table(header(Text.of("Subsets")), rows, locale);
  }

  private List<Text> header(Text members) {
    Stream<Text> classes =
        IntStream.range(0, construction.subsets().alphabet().size())
            .mapToObj(this::label)
            .map(Text::verbatim);
    return Stream.of(Stream.of(Text.of("State"), members), classes, Stream.of(Text.of("Accepts")))
        .flatMap(part -> part)
        .toList();
  }

  String label(int characterClass) {
    return construction.subsets().alphabet().label(List.of(characterClass));
  }

  private List<String> row(
      String name, String members, List<Integer> targets, IntFunction<String> nameOf, int subset) {
    List<String> row = new ArrayList<>(List.of(name, members));
    targets.forEach(target -> row.add(target == Dfa.NONE ? "" : nameOf.apply(target)));
    row.add(verdict(construction.subsets().matched(subset)));
    return row;
  }

  private String verdict(List<Integer> matched) {
    List<String> patterns = construction.patterns();
    return matched.isEmpty()
        ? ""
        : patterns.size() == 1 ? Text.of("yes").in(locale) : patterns.get(matched.get(0));
  }

  Block.Table rounds() {
    List<List<String>> rows = new ArrayList<>();
    for (Minimisation.Round round : construction.minimisation().rounds()) {
      rows.add(
          List.of(
              Integer.toString(round.number()),
              round.groups().stream()
                  .map(AutomatonListing::group)
                  .collect(Collectors.joining(" "))));
    }
    return new Block.Table(List.of(Text.of("Round"), Text.of("Groups")), rows, locale);
  }

  /** An expression that never wins is most often a keyword that was put after the names. */
  public List<Block> hiddenRules() {
    Subsets subsets = construction.subsets();
    BitSet winners = new BitSet();
    for (int subset = 0; subset < subsets.size(); subset++) {
      subsets.matched(subset).stream().limit(1).forEach(winners::set);
    }
    List<String> patterns = construction.patterns();
    return IntStream.range(1, patterns.size())
        .filter(rule -> !winners.get(rule))
        .<Block>mapToObj(
            rule ->
                new Block.Paragraph(
                    Text.of(
                        "%s never wins: an earlier rule takes all that it matches.",
                        quote(patterns.get(rule))),
                    locale))
        .toList();
  }

  public Block comparison(Construction.@Nullable Witness witness) {
    if (witness == null) {
      return new Block.Paragraph(Text.of("The languages are equal."), locale);
    }
    String text = literal(witness.text());
    return new Block.Paragraph(
        witness.isAcceptedByFirst()
            ? Text.of("The languages differ: only the first accepts %s.", text)
            : Text.of("The languages differ: only the second accepts %s.", text),
        locale);
  }

  static String group(List<Integer> subsets) {
    return subsets.stream().map(Subsets::nameOf).collect(Collectors.joining(", ", "{", "}"));
  }
}
