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

  public List<Block> of(Study study) {
    Grammar grammar = study.grammar();
    boolean isTopDown = study.method() == Method.LL1;
    return switch (this) {
      case CLASSES -> Summary.of(study);
      case CONFLICTS -> conflicts(study);
      case RULES -> Tables.rules(study.rulesAndSets());
      case SETS -> Tables.sets(study.rulesAndSets());
      case STATES ->
          IntStream.range(0, study.automaton().states().size())
              .boxed()
              .flatMap(number -> Tables.state(study.automaton(), number).stream())
              .toList();
      case TABLE ->
          isTopDown
              ? Tables.predictions(study.llTable())
              : Tables.actions(study.automaton(), study.method());
      case DRAWING -> isTopDown ? List.of() : Tables.drawing(study.automaton(), study.method());
      case SENTENCES ->
          List.of(
              new Block.Heading("Short sentences"),
              new Block.Verbatim(
                  Sentences.of(grammar, new Shortest(grammar), SENTENCES_SHOWN).stream()
                      .map(ParseListing::write)
                      .toList()));
      case REWRITTEN -> rewritten(study.llTable().grammar());
    };
  }

  private static List<Block> conflicts(Study study) {
    List<Block> blocks = new ArrayList<>();
    for (Study.Explained cause : study.explained()) {
      Diagnostic diagnostic = cause.diagnostic();
      int line = study.grammar().source().line(diagnostic.span());
      blocks.add(new Block.Heading("Line " + line + ": " + diagnostic.message().replace("`", "")));
      blocks.add(
          new Block.Points(diagnostic.advice().stream().map(Diagnostic.Advice::text).toList()));
      for (Example.Reading reading : cause.example().readings()) {
        String action =
            study.method() == Method.LL1
                ? "predicts "
                : reading.reduces() ? "reduces " : "shifts in ";
        blocks.add(new Block.Paragraph("If the parser " + action + quote(reading.rule()) + ":"));
        blocks.add(ParseListing.drawn(reading.tree()));
      }
    }
    return blocks;
  }

  private static List<Block> rewritten(Grammar grammar) {
    Rewriting rewriting = new Rewriting(grammar);
    List<String> written = rewriting.lines();
    List<String> unrecursive = rewriting.withoutLeftRecursion().lines();
    List<String> stubborn = rewriting.leftRecursive();
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Without left recursion")));
    if (!unrecursive.equals(written)) {
      blocks.add(new Block.Verbatim(unrecursive));
    } else if (stubborn.isEmpty()) {
      blocks.add(new Block.Paragraph("No rule is left-recursive."));
    }
    if (!stubborn.isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              quote(stubborn.get(0))
                  + " is still left-recursive. The method needs a grammar without empty rules and cycles."));
    }
    List<String> factored = rewriting.leftFactored().lines();
    blocks.add(new Block.Heading("Then left-factored"));
    blocks.add(
        factored.equals(unrecursive)
            ? new Block.Paragraph("No two rules of a nonterminal start alike.")
            : new Block.Verbatim(factored));
    Grammar result =
        GrammarFiles.read(new Source("rewritten.bnf", String.join("\n", factored))).value();
    if (result != null && result.generator() == Generator.NONE) {
      boolean isPredictive = new LlTable(result).conflicts().isEmpty();
      blocks.add(
          new Block.Paragraph(isPredictive ? "The result is LL(1)." : "The result is not LL(1)."));
    }
    return blocks;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
