package trinity.explorer.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import trinity.automata.Refusal;
import trinity.automata.document.Block;
import trinity.automata.listing.AutomatonListing;
import trinity.automata.listing.Slides;
import trinity.automata.listing.TextRun;
import trinity.automata.regex.Construction;
import trinity.automata.regex.Dfa;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.explorer.exercise.Solution.Slideshow;
import trinity.explorer.exercise.Solution.Trial;

/** Gathers what {@code trinity automaton} can print, for the page. */
final class RegexSolver {
  private RegexSolver() {}

  static Solution solve(Exercise exercise, MessageLocale locale) {
    Source source = exercise.source();
    List<Span> spans =
        IntStream.rangeClosed(1, (int) source.text().lines().count())
            .mapToObj(source::lineSpan)
            .filter(line -> !source.text(line).isBlank())
            .toList();
    if (spans.isEmpty()) {
      return Solution.blocked(
          Text.of("Type an expression, such as `(a|b)*abb`, or a lexer's, one on each line."),
          List.of());
    }
    try {
      return solve(new Construction(source, spans), exercise, locale);
    } catch (Refusal refusal) {
      return Solution.blocked(Text.of("There is no automaton."), List.of(refusal.diagnostic()));
    }
  }

  private static Solution solve(
      Construction construction, Exercise exercise, MessageLocale locale) {
    AutomatonListing listing = new AutomatonListing(construction, locale);
    Dfa dfa = construction.dfa();
    List<Block> outcome = new ArrayList<>(listing.hiddenRules());
    Trial trial;
    try {
      TextRun run = TextRun.of(dfa, exercise.input(), locale);
      outcome.addAll(run.blocks());
      trial = new Trial(Text.EMPTY, List.of(), List.of(), run.matches(), List.of(), List.of());
    } catch (Refusal refusal) {
      trial = Trial.blocked(Text.of("The text is too long."), List.of(refusal.diagnostic()));
    }
    int subsets = construction.subsets().size();
    int minimal = construction.minimisation().last().size();
    return new Solution(
        List.of(),
        Text.verbatim(listing.sizes().prose()),
        Map.of(
            "outcome", Figures.of(outcome),
            "comparison", List.of(compare(listing, exercise.other()))),
        Map.of(
            "nfa", slideshow(Slides::ofNfa, listing, construction.nfa().size()),
            "subsets", slideshow(Slides::ofSubsets, listing, subsets),
            "rounds", slideshow(Slides::ofRounds, listing, subsets),
            "minimal", slideshow(Slides::ofMinimal, listing, minimal)),
        null,
        dfa,
        trial);
  }

  private static Slideshow slideshow(
      Function<AutomatonListing, Slides> construction, AutomatonListing listing, int states) {
    if (states > Figures.MOST_DRAWN) {
      return new Slideshow(Figures.AUTOMATON_TOO_LARGE, null, List.of());
    }
    Slides slides = construction.apply(listing);
    Block.Table table = slides.table();
    return new Slideshow(
        Figures.of(slides.graph()), table == null ? null : Figures.of(table), slides.steps());
  }

  private static Object compare(AutomatonListing listing, String other) {
    if (other.isBlank()) {
      return new Figures.Remark(Text.of("Type another expression under “Compare with”."));
    }
    try {
      Source source = new Source("", other.strip());
      return listing.comparison(
          listing.construction().differenceFrom(source, new Span(0, source.text().length())));
    } catch (Refusal refusal) {
      return new Figures.Remark(
          Text.of("They cannot be compared: %s.", refusal.diagnostic().headline()));
    }
  }
}
