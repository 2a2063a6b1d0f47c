package trinity.parser;

import java.util.Stack;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import java_cup.runtime.Symbol;
import org.jspecify.annotations.Nullable;
import trinity.lexer.TokenKind;

/** A grammar's LALR(1) tables, read in terms of token kinds, and the actions of its rules. */
public interface ParseTable {
  /** The terminal for a kind of token; null stands for the end of the file. */
  int terminal(@Nullable TokenKind kind);

  int startState();

  /** As in CUP: 0 is an error, n > 0 shifts to state n - 1, and n < 0 reduces by rule -n - 1. */
  int action(int state, int terminal);

  int length(int rule);

  /** The state that follows when a reduction by {@code rule} uncovers {@code state}. */
  int stateAfter(int rule, int state);

  /** Runs a rule's action on the top of the stack. The symbol has the name of the rule's head. */
  ComplexSymbol reduce(int rule, Stack<Symbol> stack);
}
