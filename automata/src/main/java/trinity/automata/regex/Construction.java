package trinity.automata.regex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.automata.Refusal;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.text.Text;

/** The three automata of one expression, or of a lexer's, where the earliest has priority. */
public final class Construction {
  private static final int LONGEST_TEXT = 10_000;

  /** A shortest text that just one of two sides accepts. */
  public record Witness(String text, boolean isAcceptedByFirst) {}

  private final Source source;
  private final List<Span> spans;
  private final Nfa nfa;
  private final Subsets subsets;
  private final Minimisation minimisation;

  /** Takes the places of the expressions in one text. */
  public Construction(Source source, List<Span> spans) {
    this.source = source;
    this.spans = spans;
    nfa = new Nfa(parse(source, spans));
    subsets = new Subsets(nfa);
    minimisation = new Minimisation(subsets);
  }

  private static List<Regex> parse(Source source, List<Span> spans) {
    if (source.text().length() > LONGEST_TEXT) {
      throw Refusal.tooLarge(
          Text.of("the expression"), Text.count(LONGEST_TEXT, "%s character", "%s characters"));
    }
    return spans.stream().map(span -> RegexParser.parse(source, span)).toList();
  }

  /**
   * Null if the expressions together accept the same texts as another. The subsets of both at once
   * are their product automaton, which is searched breadth first.
   */
  public @Nullable Witness differenceFrom(Source elsewhere, Span other) {
    List<Regex> all = new ArrayList<>(parse(source, spans));
    all.addAll(parse(elsewhere, List.of(other)));
    Subsets both = new Subsets(new Nfa(all));
    for (int subset = 0; subset < both.size(); subset++) {
      List<Integer> matched = both.matched(subset);
      boolean isOurs = !matched.isEmpty() && matched.get(0) < spans.size();
      if (isOurs != matched.contains(spans.size())) {
        return new Witness(both.wordFor(subset), isOurs);
      }
    }
    return null;
  }

  public Source source() {
    return source;
  }

  public List<String> patterns() {
    return spans.stream().map(source::text).toList();
  }

  public Nfa nfa() {
    return nfa;
  }

  public Subsets subsets() {
    return subsets;
  }

  public Minimisation minimisation() {
    return minimisation;
  }

  /** One edge for each target of a row, with all the characters that lead there. */
  public List<Dfa.Edge> edgesOf(List<Integer> row) {
    Map<Integer, List<Integer>> classes = new LinkedHashMap<>();
    for (int number = 0; number < row.size(); number++) {
      if (row.get(number) != Dfa.NONE) {
        classes.computeIfAbsent(row.get(number), any -> new ArrayList<>()).add(number);
      }
    }
    List<Dfa.Edge> edges = new ArrayList<>();
    classes.forEach(
        (target, numbers) -> edges.add(new Dfa.Edge(subsets.alphabet().label(numbers), target)));
    return edges;
  }

  /** The result, in the form that a built-in language's lexer has too. */
  public Dfa dfa() {
    Minimisation.Round last = minimisation.last();
    List<Dfa.State> states = new ArrayList<>();
    for (List<Integer> group : last.groups()) {
      int member = group.get(0);
      states.add(
          new Dfa.State(
              !subsets.matched(member).isEmpty(), edgesOf(last.targets(subsets.row(member)))));
    }
    List<Dfa.Subset> described = new ArrayList<>();
    for (int subset = 0; subset < subsets.size(); subset++) {
      List<Integer> next =
          subsets.row(subset).stream()
              .map(
                  target ->
                      target == Dfa.NONE || last.groupOf().get(target) == Dfa.NONE
                          ? Dfa.NONE
                          : target)
              .toList();
      described.add(
          new Dfa.Subset(
              last.groupOf().get(subset), subsets.alive(subset), subsets.matched(subset), next));
    }
    return new Dfa(
        spans.stream().map(span -> new Dfa.Rule(source.line(span), source.text(span), "")).toList(),
        List.of(),
        states,
        described,
        List.of(new Dfa.Start("", 0)),
        subsets.alphabet().ranges());
  }
}
