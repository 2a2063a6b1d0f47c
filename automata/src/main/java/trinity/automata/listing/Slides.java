package trinity.automata.listing;

import static trinity.core.Wording.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.automata.document.Block;
import trinity.automata.regex.Dfa;
import trinity.automata.regex.Minimisation.Round;
import trinity.automata.regex.Nfa;
import trinity.automata.regex.Subsets;
import trinity.core.Span;
import trinity.core.text.Text;

/** One construction, to be shown step by step: a drawing and a table that grow. */
public record Slides(Block.Graph graph, Block.@Nullable Table table, List<Slide> steps) {
  /**
   * One step.
   *
   * @param edges how many of the drawing's there are by now, and likewise {@code rows}
   * @param lit the nodes that it is about
   * @param span the part of the expression that it is about
   */
  public record Slide(
      String caption, int edges, int rows, List<Integer> lit, @Nullable Span span) {}

  public static Slides ofNfa(AutomatonListing listing) {
    List<Slide> steps = new ArrayList<>();
    for (Nfa.Fragment part : listing.construction().nfa().fragments()) {
      String text = listing.construction().source().text(part.span());
      steps.add(
          new Slide(
              quote(text.isEmpty() ? "ε" : text) + ": " + part.how().in(listing.locale()) + ".",
              part.edges(),
              0,
              List.of(part.start(), part.end()),
              part.span()));
    }
    return new Slides(listing.nfaGraph(), null, steps);
  }

  public static Slides ofSubsets(AutomatonListing listing) {
    Subsets subsets = listing.construction().subsets();
    List<Slide> steps = new ArrayList<>();
    steps.add(
        new Slide(
            Text.of("A is the ε-closure of the start, `%s`.", subsets.members(0))
                .in(listing.locale()),
            0,
            0,
            List.of(0),
            null));
    int edges = 0;
    int known = 1;
    for (int subset = 0; subset < subsets.size(); subset++) {
      List<Text> moves = new ArrayList<>();
      for (int column = 0; column < subsets.alphabet().size(); column++) {
        int target = subsets.row(subset).get(column);
        if (target != Dfa.NONE) {
          BitSet moved =
              listing
                  .construction()
                  .nfa()
                  .move(subsets.members(subset), subsets.alphabet().memberOf(column));
          String label = quote(listing.label(column));
          String name = Subsets.nameOf(target);
          moves.add(
              target == known
                  ? Text.of(
                      "%s leads to `%s`, whose ε-closure is the new state %s.", label, moved, name)
                  : Text.of("%s leads to `%s`, whose ε-closure is %s.", label, moved, name));
          known = Math.max(known, target + 1);
        }
      }
      edges += listing.construction().edgesOf(subsets.row(subset)).size();
      Text caption =
          moves.isEmpty()
              ? Text.of("From %s: no character leads anywhere.", Subsets.nameOf(subset))
              : Text.inContext(
                  "the edges that leave a state",
                  "From %s: %s",
                  Subsets.nameOf(subset),
                  Text.join(" ", moves));
      steps.add(new Slide(caption.in(listing.locale()), edges, subset + 1, List.of(subset), null));
    }
    return new Slides(listing.subsetGraph(), listing.subsetTable(), steps);
  }

  public static Slides ofRounds(AutomatonListing listing) {
    Block.Graph graph = listing.subsetGraph();
    List<Round> rounds = listing.construction().minimisation().rounds();
    int edges = graph.edges().size();
    List<Slide> steps = new ArrayList<>();
    steps.add(
        new Slide(
            Text.of("At first, states are apart only if they accept differently.")
                .in(listing.locale()),
            edges,
            1,
            List.of(),
            null));
    for (int i = 1; i < rounds.size(); i++) {
      Round before = rounds.get(i - 1);
      Round after = rounds.get(i);
      List<List<Integer>> split =
          before.groups().stream()
              .filter(group -> group.stream().map(after.groupOf()::get).distinct().count() > 1)
              .toList();
      String caption =
          after.number() > before.number() + 1
              ? Text.of("The rounds between are left out.").in(listing.locale())
              : split.stream()
                  .map(group -> whySplit(listing, group, before, after).in(listing.locale()))
                  .collect(Collectors.joining(" "));
      steps.add(
          new Slide(caption, edges, i + 1, split.stream().flatMap(List::stream).toList(), null));
    }
    steps.add(
        new Slide(
            Text.of("No group can be split. Each is one state of the minimal DFA.")
                .in(listing.locale()),
            edges,
            rounds.size(),
            List.of(),
            null));
    return new Slides(graph, listing.rounds(), steps);
  }

  private static Text whySplit(
      AutomatonListing listing, List<Integer> group, Round before, Round after) {
    Subsets subsets = listing.construction().subsets();
    int one = group.get(0);
    int other =
        group.stream()
            .filter(each -> !after.groupOf().get(each).equals(after.groupOf().get(one)))
            .findFirst()
            .orElseThrow();
    List<Integer> ofOne = before.targets(subsets.row(one));
    List<Integer> ofOther = before.targets(subsets.row(other));
    int column =
        IntStream.range(0, ofOne.size())
            .filter(i -> !ofOne.get(i).equals(ofOther.get(i)))
            .findFirst()
            .orElseThrow();
    return Text.of(
        "%s splits: on %s, %s and %s do not go to the same group.",
        quote(AutomatonListing.group(group)),
        quote(listing.label(column)),
        Subsets.nameOf(one),
        Subsets.nameOf(other));
  }

  public static Slides ofMinimal(AutomatonListing listing) {
    Block.Graph graph = listing.minimalGraph();
    String caption = Text.of("No DFA for this has fewer states.").in(listing.locale());
    return new Slides(
        graph,
        listing.minimalTable(),
        List.of(new Slide(caption, graph.edges().size(), graph.nodes().size(), List.of(), null)));
  }
}
