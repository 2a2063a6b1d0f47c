package trinity.parser;

import java.util.List;
import java.util.Stack;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import java_cup.runtime.Symbol;
import org.jspecify.annotations.Nullable;
import trinity.core.Result;
import trinity.core.Source;
import trinity.lexer.Token;

/**
 * The shift-reduce loop, over a grammar's tables and actions. It stands in for CUP's own loop,
 * which prints its errors, miscounts the expected tokens, and can be neither watched nor limited.
 */
final class LrDriver<T> {
  private final Grammar<T> grammar;
  private final ParseTable table;
  private final @Nullable ParseListener listener;
  private final Nesting nesting;

  @SuppressWarnings("JdkObsolete") // CUP's actions take a Stack.
  private final Stack<Symbol> stack = new Stack<>();

  LrDriver(Grammar<T> grammar, ParseTable table, @Nullable ParseListener listener) {
    this.grammar = grammar;
    this.table = table;
    this.listener = listener;
    this.nesting = new Nesting(grammar);
  }

  Result<T> parse(Source source, List<Token> tokens, Class<T> root) {
    push(new Symbol(0), table.startState());
    int next = 0;
    while (true) {
      Token token = next < tokens.size() ? tokens.get(next) : null;
      int terminal = table.terminal(token == null ? null : token.kind());
      int action = table.action(stack.peek().parse_state, terminal);
      if (action == 0) {
        Impasse impasse =
            new Impasse(source, tokens, next, nesting.innermost(), grammar.kinds(), table);
        return Result.failure(grammar.explain(impasse, nesting));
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

  private void shift(Token token, int terminal, int state) {
    push(new Symbol(terminal, token), state);
    if (listener != null) {
      listener.shifted(token, state);
    }
  }

  private void reduce(int rule) {
    ComplexSymbol built = table.reduce(rule, stack);
    stack.setSize(stack.size() - table.length(rule));
    push(built, table.stateAfter(rule, stack.peek().parse_state));
    if (listener != null) {
      listener.reduced(built.getName(), table.length(rule), built.parse_state);
    }
  }

  private void push(Symbol symbol, int state) {
    symbol.parse_state = state;
    stack.push(symbol);
  }
}
