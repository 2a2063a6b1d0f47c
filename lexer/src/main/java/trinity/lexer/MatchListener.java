package trinity.lexer;

/** Watches a lexer cut its text into matches, those that make no token included. */
public interface MatchListener {
  /**
   * A rule has matched at an offset. One that reports several things tells of its match each time.
   *
   * @param lexicalState JFlex's number for the state, such as {@code YYINITIAL}, that it began in
   */
  void matched(int start, int lexicalState);
}
