package trinity.automata.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import trinity.automata.grammar.Name;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.core.text.Text;

/**
 * A word of plain BNF. What a sign means depends on its neighbours, so each word knows them.
 *
 * @param isGlued whether it touches the word before
 */
record BnfWord(Name name, boolean startsLine, boolean isGlued) implements Spanned {
  private static final Set<String> ARROWS = Set.of(":", "->", "→", "::=");

  /** A lone {@code #} is a usual terminal, so a comment needs the line's start or two blanks. */
  private static final String COMMENT =
      Cursor.C_COMMENT + "|(?<=^|\\n\\h{0,80})#.*|(?<=\\h\\h|\\t)#\\h++[^\\s|].*";

  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}_]++['′’]*+|<\\p{L}(?:[\\p{L}\\p{N}_ -]*[\\p{L}\\p{N}])?>'*+");

  /** Signs run together, as in {@code :=}, but not brackets, separators and arrows. */
  private static final Pattern WORD =
      Pattern.compile(
          String.join(
              "|",
              NAME.pattern(),
              Cursor.QUOTED,
              "%(?:left|right|nonassoc|precedence|prec|start|token|empty)\\b",
              "::=|->|→|\\|\\|?",
              "(?<=[\\p{L}\\p{N}_)'\">])[?*+](?![*+=])",
              "[^\\s\\h\\p{L}\\p{N}_|()\\[\\]{},;'\"]++",
              "\\S"));

  static List<BnfWord> allIn(String typed) {
    // Slides and word processors curl their quotes. Alone, a closing one is a prime.
    String text = typed.replaceAll("[“”]", "\"").replaceAll("‘([^’\\n]*)’", "'$1'");
    Cursor cursor = new Cursor(text, COMMENT);
    List<BnfWord> words = new ArrayList<>();
    int end = 0;
    while (!cursor.isAtEnd()) {
      Name name = cursor.expect(WORD, Text.of("a symbol"));
      if (name.text().equals("\"")) {
        throw Cursor.mistake(name.span(), Text.of("this quote is never closed"));
      }
      String gap = text.substring(end, name.span().start());
      words.add(new BnfWord(name, end == 0 || gap.contains("\n"), end > 0 && gap.isEmpty()));
      end = name.span().end();
    }
    return words;
  }

  String text() {
    return name.text();
  }

  boolean is(String sign) {
    return text().equals(sign);
  }

  boolean isName() {
    return NAME.matcher(text()).matches();
  }

  boolean isArrow() {
    return ARROWS.contains(text());
  }

  boolean isDeclaration() {
    return text().matches("%(left|right|nonassoc|precedence|start|token|%)");
  }

  @Override
  public Span span() {
    return name.span();
  }
}
