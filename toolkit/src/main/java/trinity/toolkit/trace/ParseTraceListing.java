package trinity.toolkit.trace;

import java.util.List;
import java.util.Locale;
import trinity.core.Wording;
import trinity.lexer.Token;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.pipeline.Compilation;

/** The parser's steps as textbooks print them: the stack, the input, and the move they lead to. */
final class ParseTraceListing {
  private static final int STACK_WIDTH = 40;
  private static final int INPUT_WIDTH = 16;
  private static final String ROW = "%4s  %" + STACK_WIDTH + "s │ %-" + INPUT_WIDTH + "s  %s";

  private final Compilation<?, ?> compilation;
  private final Printer out;
  private int count;

  ParseTraceListing(Compilation<?, ?> compilation, Printer out) {
    this.compilation = compilation;
    this.out = out;
  }

  void print(ParseStep step, List<String> stack) {
    if (count == 0) {
      row("step", "stack", "input", "action");
    }
    row(Integer.toString(++count), top(stack), input(step.next()), action(step));
  }

  private void row(String number, String stack, String input, String action) {
    out.line(String.format(Locale.ROOT, ROW, number, stack, input, action));
  }

  private static String action(ParseStep step) {
    List<String> symbols = step.symbols();
    return switch (step.action()) {
      case SHIFT -> "shift " + step.symbol();
      case REDUCE ->
          "reduce " + step.symbol() + " → " + (symbols.isEmpty() ? "ε" : String.join(" ", symbols));
      case ACCEPT -> "accept";
      case ERROR -> symbols.isEmpty() ? "error" : "error: expected " + Wording.either(symbols);
    };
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
      String text = i < tokens.size() ? tokens.get(i).text() : ParseTracer.END_OF_FILE;
      shown.append(i == next ? "" : " ").append(Wording.visible(text));
    }
    if (shown.length() <= INPUT_WIDTH) {
      return shown.toString();
    }
    boolean splitsPair = Character.isLowSurrogate(shown.charAt(INPUT_WIDTH - 1));
    return shown.substring(0, INPUT_WIDTH - (splitsPair ? 2 : 1)) + "…";
  }
}
