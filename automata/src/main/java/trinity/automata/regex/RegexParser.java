package trinity.automata.regex;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trinity.automata.AutomataCode;
import trinity.automata.Refusal;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;

/** Reads one expression by recursive descent: a choice of sequences of repeated atoms. */
final class RegexParser {
  private static final int ALL = Character.MAX_CODE_POINT + 1;
  private static final Pattern COUNT = Pattern.compile("\\{(?!,?})([0-9]*)(,([0-9]*))?}");
  private static final Pattern HEXADECIMAL =
      Pattern.compile(
          "x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|u\\{(\\p{XDigit}{1,5}|10\\p{XDigit}{4})}");

  private final String text;
  private final Span whole;
  private int at;

  private RegexParser(Source source, Span whole) {
    this.text = source.text();
    this.whole = whole;
    at = whole.start();
  }

  static Regex parse(Source source, Span expression) {
    RegexParser parser = new RegexParser(source, expression);
    Regex regex = parser.choice();
    if (parser.take(')')) {
      throw parser.mistake(parser.at - 1, Text.of("this `)` closes nothing"), escaping(')'));
    }
    return regex;
  }

  private Regex choice() {
    int start = at;
    Regex regex = sequence();
    while (take('|')) {
      regex = new Regex.Choice(regex, sequence(), from(start));
    }
    return regex;
  }

  private Regex sequence() {
    int start = at;
    Regex regex = null;
    while (at < whole.end() && !sees('|') && !sees(')')) {
      Regex next = repeated();
      regex = regex == null ? next : new Regex.Sequence(regex, next, from(start));
    }
    return regex == null ? new Regex.Empty(from(start)) : regex;
  }

  private Regex repeated() {
    int start = at;
    Regex regex = atom();
    while (true) {
      Matcher count = COUNT.matcher(text).region(at, whole.end());
      if (take('*')) {
        regex = new Regex.Loop(regex, true, true, from(start));
      } else if (take('+')) {
        regex = new Regex.Loop(regex, false, true, from(start));
      } else if (take('?')) {
        regex = new Regex.Loop(regex, true, false, from(start));
      } else if (count.lookingAt()) {
        at = count.end();
        regex = counted(regex, count, from(start));
      } else {
        return regex;
      }
      if (take('?')) {
        throw mistake(
            at - 1,
            Text.of("a repetition cannot be lazy: an automaton takes the longest match"),
            Text.of("say what may be repeated, as in `\"[^\"]*\"`"));
      }
    }
  }

  /** {@code a{2,3}} is {@code aaa?}, and {@code a{2,}} is {@code aaa*}. */
  private Regex counted(Regex body, Matcher count, Span span) {
    int least = count.group(1).isEmpty() ? 0 : numberOf(count.group(1));
    boolean isEndless = "".equals(count.group(3));
    int most = isEndless ? least + 1 : count.group(2) == null ? least : numberOf(count.group(3));
    if (most < least) {
      throw mistake(
          count.start(),
          Text.of("the counts are the wrong way round"),
          Text.of("write the smaller first"));
    }
    Regex regex = new Regex.Empty(span);
    for (int i = 0; i < most; i++) {
      Regex copy = i < least ? body : new Regex.Loop(body, true, isEndless, span);
      regex = i == 0 ? copy : new Regex.Sequence(regex, copy, span);
    }
    return regex;
  }

  private static int numberOf(String digits) {
    if (digits.length() > 9 || Integer.parseInt(digits) > Nfa.MOST_STATES) {
      throw Nfa.tooLarge();
    }
    return Integer.parseInt(digits);
  }

  private Regex atom() {
    int start = at;
    int c = next();
    boolean isAnchor = (c == '^' && start == whole.start()) || (c == '$' && at == whole.end());
    if (c == '*' || c == '+' || c == '?') {
      throw mistake(start, Text.of("there is nothing here to repeat"), escaping((char) c));
    } else if (isAnchor && whole.end() - whole.start() > 1) {
      throw mistake(
          start,
          Text.of("an expression needs no anchor, as it matches a whole text"),
          escaping((char) c));
    }
    return switch (c) {
      case '(' -> group(start);
      case '[' -> new Regex.Characters(bracketed(start), from(start));
      case '\\' -> new Regex.Characters(escaped(start), from(start));
      case '.' -> new Regex.Characters(allBut(setOf("\n\n")), from(start));
      case '∅' -> new Regex.Characters(new BitSet(), from(start));
      case 'ε', 'ϵ' -> new Regex.Empty(from(start));
      default -> new Regex.Characters(only(c), from(start));
    };
  }

  private Regex group(int start) {
    if (take('?') && !take(':')) {
      throw mistake(
          start,
          Text.of("look-arounds, flags and named groups are not supported"),
          Text.of("use a plain group"));
    }
    Regex inside = choice();
    if (!take(')')) {
      at = start + 1;
      throw mistake(start, Text.of("this `(` is never closed"), escaping('('));
    }
    return inside;
  }

  /** A bracket that comes first is a member, and so is a hyphen that comes first or last. */
  private BitSet bracketed(int start) {
    boolean isNegated = take('^');
    BitSet set = new BitSet();
    do {
      int rangeStart = at;
      BitSet low = member(start);
      set.or(low);
      if (low.cardinality() == 1 && !text.startsWith("-]", at) && take('-')) {
        BitSet high = member(start);
        if (high.cardinality() != 1 || high.length() < low.length()) {
          throw mistake(
              rangeStart,
              Text.of("this range holds no character"),
              Text.of("write the earlier character first"));
        }
        set.set(low.nextSetBit(0), high.length());
      }
    } while (!take(']'));
    return isNegated ? allBut(set) : set;
  }

  private BitSet member(int bracket) {
    if (at == whole.end()) {
      at = bracket + 1;
      throw mistake(bracket, Text.of("this `[` is never closed"), escaping('['));
    } else if (text.substring(at, whole.end()).matches("(?s)\\[:[a-z]+:].*")) {
      at += 2;
      throw mistake(
          at - 2,
          Text.of("named classes are not supported"),
          Text.of("write ranges, as in `[A-Za-z]`"));
    }
    return take('\\') ? escaped(at - 1) : only(next());
  }

  private BitSet escaped(int start) {
    Matcher digits = HEXADECIMAL.matcher(text).region(at, whole.end());
    if (at == whole.end()) {
      throw mistake(start, Text.of("the expression ends in a backslash"), escaping('\\'));
    } else if (digits.lookingAt()) {
      at = digits.end();
      return only(Integer.parseInt(digits.group().replaceAll("[xu{}]", ""), 16));
    }
    int c = next();
    BitSet named =
        switch (c < 'A' || c > 'z' ? 0 : Character.toLowerCase(c)) {
          case 'd' -> setOf("09");
          case 'w' -> setOf("09AZ__az");
          case 's' -> setOf("\t\r  ");
          default -> new BitSet();
        };
    if (!named.isEmpty()) {
      return Character.isUpperCase(c) ? allBut(named) : named;
    } else if ("tnvfr".indexOf(c) >= 0) {
      return only('\t' + "tnvfr".indexOf(c));
    } else if (c < 128 && Character.isLetterOrDigit(c)) {
      throw mistake(
          start,
          Text.of("%s is no escape", Wording.quote(text.substring(start, at))),
          Text.of("the escapes are `\\n \\t \\r \\d \\w \\s`, `\\x41`, `\\u{41}` and any sign"));
    }
    return only(c);
  }

  /** Takes the first and the last character of each range. */
  private static BitSet setOf(String ranges) {
    BitSet set = new BitSet();
    for (int i = 0; i < ranges.length(); i += 2) {
      set.set(ranges.charAt(i), ranges.charAt(i + 1) + 1);
    }
    return set;
  }

  private static BitSet only(int codePoint) {
    BitSet set = new BitSet();
    set.set(codePoint);
    return set;
  }

  private static BitSet allBut(BitSet set) {
    set.flip(0, ALL);
    return set;
  }

  private boolean sees(char sign) {
    return at < whole.end() && text.charAt(at) == sign;
  }

  private boolean take(char sign) {
    boolean isThere = sees(sign);
    at += isThere ? 1 : 0;
    return isThere;
  }

  private int next() {
    int c = text.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  private Span from(int start) {
    return new Span(start, at);
  }

  private static Text escaping(char sign) {
    return Text.of("for the character, write %s", Wording.quote("\\" + sign));
  }

  private Refusal mistake(int start, Text message, Text help) {
    return new Refusal(
        Diagnostic.of(AutomataCode.MALFORMED_EXPRESSION, from(start), message).help(help));
  }
}
