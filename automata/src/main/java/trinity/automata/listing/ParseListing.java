package trinity.automata.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.automata.Method;
import trinity.automata.document.Block;
import trinity.automata.grammar.Derivation;
import trinity.automata.grammar.Parse;
import trinity.automata.grammar.Sentence;
import trinity.automata.grammar.Symbol;
import trinity.automata.ll.LlParser;
import trinity.automata.lr.LrParser;
import trinity.automata.lr.ParseStep;
import trinity.core.Diagnostic;

/**
 * The parse of a sentence under any method.
 *
 * @param moves a row for each: the stack, the input and the action
 * @param derivation leftmost from a top-down parser, rightmost from a bottom-up one
 */
public record ParseListing(
    Method method,
    List<List<String>> moves,
    List<String> derivation,
    Block.@Nullable Tree tree,
    @Nullable Diagnostic error) {

  public static ParseListing of(Study study, Sentence sentence) {
    List<List<String>> moves = new ArrayList<>();
    Parse<?> parse;
    if (study.method() == Method.LL1) {
      Parse<LlParser.Step> descent = LlParser.parse(study.llTable(), sentence);
      for (LlParser.Step step : descent.steps()) {
        moves.add(List.of(write(step.stack()), unread(sentence, step.next()), describe(step)));
      }
      parse = descent;
    } else {
      Parse<ParseStep> ascent = LrParser.parse(study.lrTable(study.method()), sentence);
      List<String> stack = new ArrayList<>(List.of("0"));
      for (ParseStep step : ascent.steps()) {
        moves.add(List.of(String.join(" ", stack), unread(sentence, step.next()), step.describe()));
        if (step.action() == ParseStep.Action.REDUCE) {
          stack.subList(stack.size() - step.symbols().size(), stack.size()).clear();
        }
        stack.add(step.symbol() + " " + step.state());
      }
      parse = ascent;
    }
    Derivation tree = parse.tree();
    return tree == null
        ? new ParseListing(study.method(), moves, List.of(), null, parse.error())
        : new ParseListing(
            study.method(),
            moves,
            tree.forms(study.method() == Method.LL1).stream().map(ParseListing::write).toList(),
            drawn(tree),
            null);
  }

  private static String describe(LlParser.Step step) {
    return switch (step.action()) {
      case PREDICT -> "predict " + step.rule();
      case MATCH -> "match " + step.stack().get(0);
      case ACCEPT -> "accept";
      case ERROR -> "error";
    };
  }

  private static String unread(Sentence sentence, int next) {
    return write(sentence.terminals().subList(next, sentence.terminals().size()));
  }

  static String write(List<Symbol> symbols) {
    return symbols.isEmpty()
        ? "ε"
        : symbols.stream().map(Symbol::name).collect(Collectors.joining(" "));
  }

  public static Block.Tree drawn(Derivation tree) {
    return new Block.Tree(
        tree.symbol().name(),
        tree.rule() != null && tree.children().isEmpty()
            ? List.of(new Block.Tree("ε", List.of()))
            : tree.children().stream().map(ParseListing::drawn).toList());
  }

  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading("The moves of the " + method.title() + " parser"));
    blocks.add(new Block.Table(List.of("Stack", "Input", "Action"), moves));
    if (tree != null) {
      List<String> lines = new ArrayList<>();
      derivation.forEach(form -> lines.add((lines.isEmpty() ? "  " : "⇒ ") + form));
      blocks.add(
          new Block.Heading(method == Method.LL1 ? "Leftmost derivation" : "Rightmost derivation"));
      blocks.add(new Block.Verbatim(lines));
      blocks.add(new Block.Heading("Tree"));
      blocks.add(tree);
    }
    return blocks;
  }
}
