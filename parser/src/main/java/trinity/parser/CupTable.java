package trinity.parser;

import java.util.List;
import java.util.Stack;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import java_cup.runtime.Symbol;
import java_cup.runtime.lr_parser;
import org.jspecify.annotations.Nullable;
import trinity.lexer.TokenKind;

/** The LALR(1) tables that CUP made from a grammar. */
final class CupTable implements ParseTable {
  private final lr_parser cup;
  private final int[] terminalOfKind;

  CupTable(lr_parser cup, List<String> terminalNames, List<TokenKind> kinds) {
    this.cup = cup;
    this.terminalOfKind = new int[kinds.size()];
    for (TokenKind kind : kinds) {
      terminalOfKind[kind.ordinal()] = terminalNames.indexOf(kind.name());
    }
    try {
      cup.user_init();
    } catch (Exception e) {
      throw new IllegalStateException("the grammar's `init with` failed", e);
    }
  }

  @Override
  public int terminal(@Nullable TokenKind kind) {
    return kind == null ? cup.EOF_sym() : terminalOfKind[kind.ordinal()];
  }

  @Override
  public int startState() {
    return cup.start_state();
  }

  @Override
  public int action(int state, int terminal) {
    return lookUp(cup.action_table()[state], terminal);
  }

  @Override
  public int length(int rule) {
    return cup.production_table()[rule][1];
  }

  @Override
  public int stateAfter(int rule, int state) {
    return lookUp(cup.reduce_table()[state], cup.production_table()[rule][0]);
  }

  @Override
  public ComplexSymbol reduce(int rule, Stack<Symbol> stack) {
    try {
      return (ComplexSymbol) cup.do_action(rule, cup, stack, stack.size() - 1);
    } catch (Exception e) {
      throw new IllegalStateException("the action of rule " + rule + " failed", e);
    }
  }

  /** A row is a list of symbol and entry pairs, whose last entry is the default. */
  private static int lookUp(short[] row, int symbol) {
    int i = 0;
    while (i < row.length - 2 && row[i] != symbol) {
      i += 2;
    }
    return row[i + 1];
  }
}
