package trinity.parser;

import trinity.lexer.Token;

/** Watches the LR parser work. States are numbered as in CUP's {@code -dump_states}. */
public interface ParseListener {
  /** The parser pushed {@code token}, and is now in {@code state}. */
  void shifted(Token token, int state);

  /** The parser replaced its top {@code length} symbols with {@code nonterminal}. */
  void reduced(String nonterminal, int length, int state);
}
