package trinity.toolkit.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.automata.listing.GrammarListing;
import trinity.automata.lr.LrAutomaton;
import trinity.automata.lr.ParseStep;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.pipeline.Compilation;

/** The parser's steps as textbooks print them: the stack, the input, and the move they lead to. */
final class ParseTraceListing {
  private static final int STACK_WIDTH = 40;
  private static final int INPUT_WIDTH = 16;
  private static final int LONGEST_OPERAND = 24;
  private static final Text STATE = Text.inContext("a column", "state");
  private static final String INDENT = " ".repeat(8);

  private final Compilation<?, ?> compilation;
  private final GrammarListing grammar;
  private final ParseReplay replay;
  private final boolean hasDetail;
  private final Printer out;
  private final String row;
  private int count;

  /** Takes a compilation that has its tokens. With detail, each step lists its state. */
  ParseTraceListing(
      Compilation<?, ?> compilation, LrAutomaton automaton, boolean hasDetail, Printer out) {
    this.compilation = compilation;
    this.grammar = new GrammarListing(automaton, out.locale());
    this.replay = new ParseReplay(automaton, compilation.tokens());
    this.hasDetail = hasDetail;
    this.out = out;
    int stateWidth = STATE.in(out.locale()).length();
    row = "%4s  %" + STACK_WIDTH + "s │ %-" + INPUT_WIDTH + "s  %" + stateWidth + "s  %s";
  }

  void print(ParseStep step, List<String> stack) {
    if (count == 0) {
      out.row(
          row,
          Text.inContext("a column", "step"),
          Text.of("stack"),
          Text.inContext("a column", "input"),
          STATE,
          Text.inContext("a column", "action"));
    }
    out.row(row, ++count, top(stack), input(step.next()), replay.state(), step.describe());
    reasons(step.next()).forEach(line -> out.line(Text.concat(INDENT, line)));
    replay.take(step);
  }

  private List<Object> reasons(int next) {
    LrAutomaton.State state = grammar.automaton().states().get(replay.state());
    String terminal = replay.terminal(next);
    List<Object> lines =
        new ArrayList<>(hasDetail ? grammar.itemsAndRow(state, terminal) : List.of());
    LrAutomaton.Conflict conflict = state.conflictOn(terminal);
    if (conflict != null) {
      lines.addAll(grammar.explain(conflict, terminal));
    }
    Fork fork = replay.fork(next);
    if (fork != null) {
      lines.add(Text.concat("  ", Text.of("shifting gives  %s", outcome(fork.shifted()))));
      lines.add(Text.concat("  ", Text.of("reducing gives  %s", outcome(fork.reduced()))));
    }
    return lines;
  }

  private Text outcome(Fork.@Nullable Tree tree) {
    return tree == null ? Text.of("a syntax error") : Text.verbatim(grouped(tree));
  }

  /** A tree as its text, with brackets that no language has around each inner node. */
  private String grouped(Fork.Tree tree) {
    if (tree.children().isEmpty()) {
      return Excerpt.of(compilation.source(), tree.span(), LONGEST_OPERAND);
    }
    return tree.children().stream()
        .map(child -> child.tokens() == 1 ? grouped(child) : "⟨" + grouped(child) + "⟩")
        .collect(Collectors.joining(" "));
  }

  /** As many whole symbols as fit, so that a line's length does not grow with the program. */
  private static String top(List<String> stack) {
    StringBuilder shown = new StringBuilder();
    for (int i = stack.size() - 1; i >= 0; i--) {
      int roomForEllipsis = i == 0 ? 0 : 2;
      if (shown.length() + stack.get(i).length() + roomForEllipsis > STACK_WIDTH) {
        return "…" + shown;
      }
      shown.insert(0, " " + stack.get(i));
    }
    return shown.toString().strip();
  }

  private String input(int next) {
    List<Token> tokens = compilation.tokens();
    StringBuilder shown = new StringBuilder();
    for (int i = next; i <= tokens.size() && shown.length() <= INPUT_WIDTH; i++) {
      String text = i < tokens.size() ? tokens.get(i).text() : LrAutomaton.END_OF_FILE;
      shown.append(i == next ? "" : " ").append(Wording.visible(text));
    }
    if (shown.length() <= INPUT_WIDTH) {
      return shown.toString();
    }
    boolean splitsPair = Character.isLowSurrogate(shown.charAt(INPUT_WIDTH - 1));
    return shown.substring(0, INPUT_WIDTH - (splitsPair ? 2 : 1)) + "…";
  }
}
