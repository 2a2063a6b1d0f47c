package trinity.automata.listing;

import static java.util.Objects.requireNonNull;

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
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;

/**
 * The parse of a sentence under any method.
 *
 * @param derivation leftmost from a top-down parser, rightmost from a bottom-up one
 */
public record ParseListing(
    Method method,
    List<Move> moves,
    List<String> derivation,
    Block.@Nullable Tree tree,
    @Nullable Diagnostic error) {
  /** One row of the parse. */
  public record Move(String stack, String input, Text action) {}

  public static ParseListing of(Study study, Sentence sentence) {
    return study.method() == Method.LL1
        ? ofDescent(sentence, LlParser.parse(study.llTable(), sentence))
        : ofAscent(
            study.method(), sentence, LrParser.parse(study.lrTable(study.method()), sentence));
  }

  public static ParseListing ofDescent(Sentence sentence, Parse<LlParser.Step> parse) {
    List<Move> moves = new ArrayList<>();
    for (LlParser.Step step : parse.steps()) {
      moves.add(new Move(write(step.stack()), unread(sentence, step.next()), describe(step)));
    }
    return withOutcome(Method.LL1, moves, parse);
  }

  public static ParseListing ofAscent(Method method, Sentence sentence, Parse<ParseStep> parse) {
    List<Move> moves = new ArrayList<>();
    List<String> stack = new ArrayList<>(List.of("0"));
    for (ParseStep step : parse.steps()) {
      moves.add(new Move(String.join(" ", stack), unread(sentence, step.next()), step.describe()));
      if (step.action() == ParseStep.Action.REDUCE) {
        stack.subList(stack.size() - step.symbols().size(), stack.size()).clear();
      }
      stack.add(step.symbol() + " " + step.state());
    }
    return withOutcome(method, moves, parse);
  }

  private static ParseListing withOutcome(Method method, List<Move> moves, Parse<?> parse) {
    Derivation tree = parse.tree();
    if (tree == null) {
      return new ParseListing(method, moves, List.of(), null, parse.error());
    }
    List<String> forms =
        tree.forms(method == Method.LL1).stream().map(ParseListing::write).toList();
    return new ParseListing(method, moves, forms, drawn(tree), null);
  }

  private static Text describe(LlParser.Step step) {
    return switch (step.action()) {
      case PREDICT -> Text.of("predict %s", requireNonNull(step.rule()));
      case MATCH -> Text.inContext("a move of an LL(1) parser", "match %s", step.stack().get(0));
      case ACCEPT -> Text.of("accept");
      case ERROR -> Text.of("error");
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

  public List<Block> blocks(MessageLocale locale) {
    List<List<String>> rows =
        moves.stream()
            .map(move -> List.of(move.stack(), move.input(), move.action().in(locale)))
            .toList();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(Text.of("The moves of the %s parser", method.title()), locale));
    blocks.add(
        new Block.Table(
            List.of(Text.of("Stack"), Text.of("Input"), Text.of("Action")), rows, locale));
    if (tree != null) {
      List<String> lines = new ArrayList<>();
      derivation.forEach(form -> lines.add((lines.isEmpty() ? "  " : "⇒ ") + form));
      blocks.add(
          new Block.Heading(
              method == Method.LL1
                  ? Text.of("Leftmost derivation")
                  : Text.of("Rightmost derivation"),
              locale));
      blocks.add(new Block.Verbatim(lines));
      blocks.add(new Block.Heading(Text.of("Tree"), locale));
      blocks.add(tree);
    }
    return blocks;
  }
}
