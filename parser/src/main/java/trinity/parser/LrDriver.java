package trinity.parser;

import java.util.List;
import java.util.Stack;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import java_cup.runtime.Symbol;
import java_cup.runtime.lr_parser;
import org.jspecify.annotations.Nullable;
import trinity.core.Result;
import trinity.core.Source;
import trinity.lexer.Token;

/**
 * The shift-reduce loop, over CUP's tables and actions. It stands in for CUP's own loop, which
 * prints its errors, miscounts the expected tokens, and can be neither watched nor limited.
 */
final class LrDriver<T> {
  private final Grammar<T> grammar;
  private final lr_parser cup;
  private final ParseTable table;
  private final @Nullable ParseListener listener;
  private final Nesting nesting;

  @SuppressWarnings("JdkObsolete") // CUP's actions take a Stack.
  private final Stack<Symbol> stack = new Stack<>();

  LrDriver(Grammar<T> grammar, lr_parser cup, ParseTable table, @Nullable ParseListener listener) {
    this.grammar = grammar;
    this.cup = cup;
    this.table = table;
    this.listener = listener;
    this.nesting = new Nesting(grammar);
  }

  Result<T> parse(Source source, List<Token> tokens, Class<T> root) {
    start();
    int next = 0;
    while (true) {
      Token token = next < tokens.size() ? tokens.get(next) : null;
      int terminal = table.terminal(token == null ? null : token.kind());
      int action = table.action(stack.peek().parse_state, terminal);
      if (action == 0) {
        Impasse impasse =
            new Impasse(source, tokens, next, nesting.innermost(), grammar.kinds(), table);
        return Result.failure(new SyntaxErrors(grammar, impasse, nesting).explain());
      } else if (action < 0) {
        reduce(-action - 1);
      } else if (token == null) {
        // Only a whole program can be followed by the end of the file.
        return new Result<>(root.cast(stack.peek().value), List.of());
      } else {
        nesting.pass(token);
        if (nesting.depth() > Grammar.MAX_NESTING) {
          return Result.failure(nesting.tooDeep(token));
        }
        shift(token, terminal, action - 1);
        next++;
      }
    }
  }

  private void start() {
    try {
      cup.user_init();
    } catch (Exception e) {
      throw new IllegalStateException("the grammar's `init with` failed", e);
    }
    push(new Symbol(0), table.startState());
  }

  private void shift(Token token, int terminal, int state) {
    push(new Symbol(terminal, token), state);
    if (listener != null) {
      listener.shifted(token, state);
    }
  }

  private void reduce(int rule) {
    Symbol built;
    try {
      built = cup.do_action(rule, cup, stack, stack.size() - 1);
    } catch (Exception e) {
      throw new IllegalStateException("the action of rule " + rule + " failed", e);
    }
    stack.setSize(stack.size() - table.length(rule));
    push(built, table.stateAfter(rule, stack.peek().parse_state));
    if (listener != null) {
      listener.reduced(((ComplexSymbol) built).getName(), table.length(rule), built.parse_state);
    }
  }

  private void push(Symbol symbol, int state) {
    symbol.parse_state = state;
    stack.push(symbol);
  }
}
