package trinity.automata.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.automata.AutomataCode;
import trinity.automata.Refusal;
import trinity.automata.grammar.Name;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;

/** A place in a grammar's file. It always rests past any blanks and comments. */
final class Cursor {
  static final String DOUBLE_QUOTED = "\"(?:[^\"\\\\\\n]++|\\\\[\\s\\S])*+\"";
  static final String SINGLE_QUOTED = "'(?:[^'\\\\\\n]++|\\\\.)*+'";
  static final String QUOTED = DOUBLE_QUOTED + "|" + SINGLE_QUOTED;
  static final String BLOCK_COMMENT = "/\\*[\\s\\S]*?\\*/";
  static final String C_COMMENT = "//.*|" + BLOCK_COMMENT;

  private static final Pattern ANY_WORD = Pattern.compile("[%\\w]++|\\S");

  private final String text;
  private final Pattern blank;
  private final Matcher matcher;
  private int position;
  private int lastEnd;

  Cursor(String text, String comment) {
    this.text = text;
    blank = Pattern.compile("[\\s\\h]++|" + comment);
    matcher = blank.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
    moveTo(0);
  }

  boolean isAtEnd() {
    return position == text.length();
  }

  int position() {
    return position;
  }

  /** From an earlier position to the end of what was taken last. */
  Span spanFrom(int start) {
    return new Span(start, Math.max(start, lastEnd));
  }

  void moveTo(int offset) {
    lastEnd = offset;
    position = offset;
    while (sees(blank)) {
      position = matcher.end();
    }
  }

  boolean sees(Pattern pattern) {
    return matcher.usePattern(pattern).region(position, text.length()).lookingAt();
  }

  boolean sees(String sign) {
    return text.startsWith(sign, position);
  }

  @Nullable Name take(Pattern pattern) {
    if (!sees(pattern)) {
      return null;
    }
    Name taken = new Name(matcher.group(), new Span(position, matcher.end()));
    moveTo(taken.span().end());
    return taken;
  }

  boolean take(String sign) {
    boolean isThere = sees(sign);
    if (isThere) {
      moveTo(position + sign.length());
    }
    return isThere;
  }

  Name expect(Pattern pattern, Text what) {
    Name taken = take(pattern);
    if (taken == null) {
      throw expected(what);
    }
    return taken;
  }

  void expect(String sign) {
    if (!take(sign)) {
      throw expectedSign(sign);
    }
  }

  void skipWord() {
    take(ANY_WORD);
  }

  /** Passes over code between two signs that do not nest, and gives the span of the first. */
  Span skipCode(String opener, String closer) {
    Span opening = new Span(position, position + opener.length());
    int end = text.indexOf(closer, opening.end());
    if (end < 0) {
      throw neverClosed(opening);
    }
    moveTo(end + closer.length());
    return opening;
  }

  /**
   * Passes over code in braces, and gives the span of the first.
   *
   * @param opaque the strings and comments of the code's language, in which a brace counts for
   *     nothing
   */
  Span skipBraces(Pattern opaque) {
    Span opening = new Span(position, position + 1);
    int depth = 0;
    do {
      if (isAtEnd()) {
        throw neverClosed(opening);
      } else if (depth > 0 && sees(opaque)) {
        position = matcher.end();
      } else {
        char next = text.charAt(position++);
        depth += next == '{' ? 1 : next == '}' ? -1 : 0;
      }
    } while (depth > 0);
    moveTo(position);
    return opening;
  }

  Refusal expectedSign(String sign) {
    return expected(Text.verbatim(Wording.quote(sign)));
  }

  Refusal expected(Text what) {
    if (!sees(ANY_WORD)) {
      return mistake(Span.at(lastEnd), Text.of("expected %s, but the file ends", what));
    }
    return mistake(
        new Span(position, matcher.end()),
        Text.of("expected %s, found %s", what, Wording.quote(matcher.group())));
  }

  private Refusal neverClosed(Span opening) {
    return mistake(
        opening,
        Text.of(
            "%s is never closed", Wording.quote(text.substring(opening.start(), opening.end()))));
  }

  static Refusal mistake(Span place, Text message) {
    return new Refusal(Diagnostic.of(AutomataCode.MALFORMED_GRAMMAR, place, message));
  }
}
