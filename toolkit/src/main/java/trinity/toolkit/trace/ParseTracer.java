package trinity.toolkit.trace;

import static trinity.automata.lr.LrAutomaton.END_OF_FILE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import trinity.automata.lr.ParseStep;
import trinity.automata.lr.ParseStep.Action;
import trinity.lexer.Token;
import trinity.parser.ParseListener;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;

/** Mirrors the real parser's stack by name, which tells the rule behind each reduction. */
public final class ParseTracer implements ParseListener {
  private final BiConsumer<ParseStep, List<String>> listener;
  private final List<String> stack = new ArrayList<>();
  private int next;

  private ParseTracer(BiConsumer<ParseStep, List<String>> listener) {
    this.listener = listener;
  }

  /**
   * Parses a program; one with lexical errors has no steps.
   *
   * @param listener is given each step, and lent the stack as it is before that step
   */
  public static void trace(
      Compilation<?, ?> compilation, BiConsumer<ParseStep, List<String>> listener) {
    if (compilation.advanceTo(Stage.LEX)) {
      ParseTracer tracer = new ParseTracer(listener);
      compilation.watchParser(tracer);
      if (compilation.advanceTo(Stage.PARSE)) {
        tracer.report(Action.ACCEPT, END_OF_FILE, List.of(), 0);
      } else {
        tracer.reportError(compilation);
      }
    }
  }

  @Override
  public void shifted(Token token, int state) {
    report(Action.SHIFT, token.kind().name(), List.of(), state);
    stack.add(token.kind().name());
    next++;
  }

  @Override
  public void reduced(String nonterminal, int length, int state) {
    List<String> handle = stack.subList(stack.size() - length, stack.size());
    report(Action.REDUCE, nonterminal, List.copyOf(handle), state);
    handle.clear();
    stack.add(nonterminal);
  }

  private void reportError(Compilation<?, ?> compilation) {
    List<Token> tokens = compilation.tokens();
    String found = next < tokens.size() ? tokens.get(next).kind().name() : END_OF_FILE;
    int last = compilation.diagnostics().size() - 1;
    report(Action.ERROR, found, compilation.diagnostics().get(last).expected(), 0);
  }

  private void report(Action action, String symbol, List<String> symbols, int state) {
    listener.accept(new ParseStep(action, symbol, symbols, state, next), stack);
  }
}
