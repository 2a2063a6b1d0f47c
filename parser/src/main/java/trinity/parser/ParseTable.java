package trinity.parser;

import java.util.List;
import java_cup.runtime.lr_parser;
import org.jspecify.annotations.Nullable;
import trinity.lexer.TokenKind;

/** The LALR(1) tables that CUP made from a grammar, read in terms of token kinds. */
final class ParseTable {
  private final lr_parser cup;
  private final int[] terminalOfKind;

  ParseTable(lr_parser cup, List<String> terminalNames, List<TokenKind> kinds) {
    this.cup = cup;
    this.terminalOfKind = new int[kinds.size()];
    for (TokenKind kind : kinds) {
      terminalOfKind[kind.ordinal()] = terminalNames.indexOf(kind.name());
    }
  }

  /** The terminal for a kind of token; null stands for the end of the file. */
  int terminal(@Nullable TokenKind kind) {
    return kind == null ? cup.EOF_sym() : terminalOfKind[kind.ordinal()];
  }

  int startState() {
    return cup.start_state();
  }

  /**
   * CUP's encoding: 0 is an error, n > 0 shifts to state n - 1, and n < 0 reduces by rule -n - 1.
   */
  int action(int state, int terminal) {
    return lookUp(cup.action_table()[state], terminal);
  }

  int length(int rule) {
    return cup.production_table()[rule][1];
  }

  /** The state that follows when a reduction by {@code rule} uncovers {@code state}. */
  int stateAfter(int rule, int state) {
    return lookUp(cup.reduce_table()[state], cup.production_table()[rule][0]);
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
