package trinity.automata.listing;

import static trinity.core.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import trinity.automata.Method;
import trinity.automata.conflict.Example;
import trinity.automata.document.Block;
import trinity.automata.grammar.Generator;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Rewriting;
import trinity.automata.grammar.Sentences;
import trinity.automata.grammar.Shortest;
import trinity.automata.ll.LlTable;
import trinity.automata.read.GrammarFiles;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;

/** The parts of what is shown of a grammar, in their order. */
public enum Section {
  CLASSES,
  CONFLICTS,
  RULES,
  SETS,
  STATES,
  TABLE,
  DRAWING,
  SENTENCES,
  REWRITTEN;

  private static final int SENTENCES_SHOWN = 8;

  public List<Block> of(Study study, MessageLocale locale) {
    Tables tables = new Tables(locale);
    Grammar grammar = study.grammar();
    boolean isTopDown = study.method() == Method.LL1;
    return switch (this) {
      case CLASSES -> Summary.of(study, locale);
      case CONFLICTS -> conflicts(study, locale);
      case RULES -> tables.rules(study.rulesAndSets());
      case SETS -> tables.sets(study.rulesAndSets());
      case STATES ->
          IntStream.range(0, study.automaton().states().size())
              .boxed()
              .flatMap(number -> tables.state(study.automaton(), number).stream())
              .toList();
      case TABLE ->
          isTopDown
              ? tables.predictions(study.llTable())
              : tables.actions(study.automaton(), study.method());
      case DRAWING -> isTopDown ? List.of() : tables.drawing(study.automaton(), study.method());
      case SENTENCES ->
          List.of(
              new Block.Heading(Text.of("Short sentences"), locale),
              new Block.Verbatim(
                  Sentences.of(grammar, new Shortest(grammar), SENTENCES_SHOWN).stream()
                      .map(ParseListing::write)
                      .toList()));
      case REWRITTEN -> rewritten(study.llTable().grammar(), locale);
    };
  }

  private static List<Block> conflicts(Study study, MessageLocale locale) {
    List<Block> blocks = new ArrayList<>();
    for (Study.Explained cause : study.explained()) {
      Diagnostic diagnostic = cause.diagnostic();
      int line = study.grammar().source().line(diagnostic.span());
      Text heading = Text.of("Line %s: %s", line, diagnostic.headline());
      blocks.add(new Block.Heading(heading.in(locale).replace("`", "")));
      blocks.add(
          new Block.Points(
              diagnostic.advice().stream().map(each -> each.words().in(locale)).toList()));
      for (Example.Reading reading : cause.example().readings()) {
        blocks.add(new Block.Paragraph(supposing(reading, study.method()), locale));
        blocks.add(ParseListing.drawn(reading.tree()));
      }
    }
    return blocks;
  }

  private static Text supposing(Example.Reading reading, Method method) {
    String rule = quote(reading.rule());
    if (method == Method.LL1) {
      return Text.of("If the parser predicts %s:", rule);
    }
    return reading.reduces()
        ? Text.of("If the parser reduces %s:", rule)
        : Text.of("If the parser shifts in %s:", rule);
  }

  private static List<Block> rewritten(Grammar grammar, MessageLocale locale) {
    Rewriting rewriting = new Rewriting(grammar);
    List<String> written = rewriting.lines();
    List<String> unrecursive = rewriting.withoutLeftRecursion().lines();
    List<String> stubborn = rewriting.leftRecursive();
    List<Block> blocks =
        new ArrayList<>(List.of(new Block.Heading(Text.of("Without left recursion"), locale)));
    if (!unrecursive.equals(written)) {
      blocks.add(new Block.Verbatim(unrecursive));
    } else if (stubborn.isEmpty()) {
      blocks.add(new Block.Paragraph(Text.of("No rule is left-recursive."), locale));
    }
    if (!stubborn.isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              Text.of(
                  "%s is still left-recursive. The method needs a grammar without empty rules and cycles.",
                  quote(stubborn.get(0))),
              locale));
    }
    List<String> factored = rewriting.leftFactored().lines();
    blocks.add(new Block.Heading(Text.of("Then left-factored"), locale));
    blocks.add(
        factored.equals(unrecursive)
            ? new Block.Paragraph(Text.of("No two rules of a nonterminal start alike."), locale)
            : new Block.Verbatim(factored));
    Grammar result =
        GrammarFiles.read(new Source("rewritten.bnf", String.join("\n", factored))).value();
    if (result != null && result.generator() == Generator.NONE) {
      boolean isPredictive = new LlTable(result).conflicts().isEmpty();
      blocks.add(
          new Block.Paragraph(
              isPredictive ? Text.of("The result is LL(1).") : Text.of("The result is not LL(1)."),
              locale));
    }
    return blocks;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
