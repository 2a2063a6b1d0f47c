package trinity.toolkit.loaded;

import java.io.Reader;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trinity.automata.regex.Dfa;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.text.Text;
import trinity.lexer.Lexer;

/** Scans by walking a lexicon's automaton, as the code that JFlex writes walks its own. */
final class DfaLexer extends Lexer {
  private final Lexicon lexicon;
  private final Dfa dfa;

  /**
   * For each subset, the offsets at which it is known to lead to no match. Without this, a file
   * full of comments that never close would be read to its end from each of them (Reps, TOPLAS
   * 1998).
   */
  private final Map<Integer, BitSet> deadEnds = new HashMap<>();

  private int start;
  private int end;

  DfaLexer(Lexicon lexicon) {
    this.lexicon = lexicon;
    this.dfa = lexicon.dfa();
  }

  @Override
  public int yylex() {
    for (start = 0; start < source().text().length(); start = end) {
      act(lexicon.rules().get(matchLongest()));
    }
    return -1;
  }

  /** Sets the end of the longest match, and gives its rule. */
  private int matchLongest() {
    String text = source().text();
    int accepting = 0;
    end = start;
    int subset = 0;
    for (int at = start; at < text.length(); ) {
      subset = dfa.next(subset, text.codePointAt(at));
      at = text.offsetByCodePoints(at, 1);
      if (subset == Dfa.NONE || (deadEnds.containsKey(subset) && deadEnds.get(subset).get(at))) {
        markDeadEnds(accepting, at);
        return winnerIn(accepting);
      } else if (winnerIn(subset) != Dfa.NONE) {
        accepting = subset;
        end = at;
      }
    }
    markDeadEnds(accepting, text.length());
    return winnerIn(accepting);
  }

  private void markDeadEnds(int accepting, int stop) {
    int subset = accepting;
    for (int at = end; at < stop && subset != Dfa.NONE; ) {
      subset = dfa.next(subset, source().text().codePointAt(at));
      at = source().text().offsetByCodePoints(at, 1);
      if (subset != Dfa.NONE) {
        deadEnds.computeIfAbsent(subset, any -> new BitSet()).set(at);
      }
    }
  }

  private int winnerIn(int subset) {
    List<Integer> matched = dfa.subsets().get(subset).matched();
    return matched.isEmpty() ? Dfa.NONE : matched.get(0);
  }

  private void act(LexRule rule) {
    LoadedToken kind = lexicon.named(rule.key());
    if (rule.equals(Lexicon.STRAY)) {
      unexpectedCharacter();
    } else if (!rule.error().isEmpty()) {
      forbid(Text.verbatim(rule.error()));
    } else if (kind != null) {
      token(kind);
      if (rule.max() != null && exceeds(rule.max())) {
        forbid(Text.of("this number is larger than %s", rule.max()));
      }
    } else {
      skip();
    }
  }

  private boolean exceeds(long max) {
    String digits = yytext().replaceFirst("^0+(?=[0-9])", "");
    return digits.matches("[0-9]++(\\.[0-9]{0,99})?")
        && (digits.length() > 200 || new BigDecimal(digits).compareTo(BigDecimal.valueOf(max)) > 0);
  }

  /** A comment that never ends runs over many lines, of which the first is enough to show. */
  private void forbid(Text message) {
    int lineEnd = source().lineSpan(source().line(match())).end();
    error(
        Diagnostic.of(
            CommonCode.FORBIDDEN_TEXT,
            new Span(start, Math.max(start, Math.min(end, lineEnd))),
            message));
  }

  @Override
  protected boolean hasUsualNames() {
    return false;
  }

  @Override
  public void yyreset(Reader unused) {
    deadEnds.clear();
  }

  @Override
  public int yylength() {
    return end - start;
  }

  @Override
  public String yytext() {
    return source().text().substring(start, end);
  }

  @Override
  public int yystate() {
    return 0;
  }

  @Override
  protected long offset() {
    return start;
  }
}
