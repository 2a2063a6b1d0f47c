package trinity.automata.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Draft;
import trinity.automata.grammar.Generator;
import trinity.automata.grammar.Name;
import trinity.automata.grammar.Rank.Grouping;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.text.Text;

/**
 * Reads the docstrings of a Python file's {@code p_} functions, and the literals that it gives to
 * {@code precedence} and {@code start}. Its tokens are usually in another file, so any name with no
 * rule is a terminal.
 */
final class PlyReader {
  private static final Pattern STRING =
      Pattern.compile(
          "[rRuUbBfF]{0,2}(?:\"\"\"(?:[^\"\\\\]++|\\\\[\\s\\S]|\"(?!\"\"))*+\"\"\""
              + "|'''(?:[^'\\\\]++|\\\\[\\s\\S]|'(?!''))*+'''|"
              + Cursor.QUOTED
              + ")");
  private static final Pattern FUNCTION = Pattern.compile("def\\s++p_(?!error\\b)\\w*+");
  private static final Pattern PARAMETERS = Pattern.compile("\\([^)]*+\\)[^:\\n]*+:");
  private static final Pattern PRECEDENCE =
      Pattern.compile("precedence\\s*+(?::[^=\\n]++)?\\+?=\\s*+[(\\[]");
  private static final Pattern START = Pattern.compile("start\\s*+=\\s*+(?=['\"]\\w++['\"])");
  private static final Pattern OPENER = Pattern.compile("[(\\[]");
  private static final Pattern CLOSER = Pattern.compile("[)\\]]");

  /** In a docstring: a word, or the end of a line that no backslash joins to the next. */
  private static final Pattern WORD =
      Pattern.compile("(?:[^\\s\\\\]|\\\\[^n\\n])++|(?<!\\\\)\\n|\\\\n");

  private final Source source;
  private final Cursor cursor;
  private final Draft draft;

  PlyReader(Source source) {
    this.source = source;
    cursor = new Cursor(source.text(), "#.*|\\\\\\n");
    draft = new Draft(source, Generator.PLY);
  }

  Draft read() {
    // As in Python, a second definition of a name replaces the first.
    Map<String, Name> docstrings = new LinkedHashMap<>();
    List<Integer> tables = new ArrayList<>();
    while (!cursor.isAtEnd()) {
      Name function = cursor.take(FUNCTION);
      if (function != null) {
        String name = function.text().replaceFirst("def\\s+", "");
        docstrings.remove(name);
        if (cursor.take(PARAMETERS) != null && cursor.sees(STRING)) {
          docstrings.put(name, string());
        }
      } else if (cursor.sees(PRECEDENCE)) {
        if (!cursor.expect(PRECEDENCE, Text.of("a table")).text().contains("+=")) {
          tables.clear();
        }
        tables.add(cursor.position());
      } else if (cursor.sees(START) && !isLocal(cursor.position())) {
        cursor.take(START);
        draft.start(string());
      } else if (cursor.take(STRING) == null) {
        cursor.skipWord();
      }
    }
    docstrings.values().forEach(this::rules);
    for (int table : tables) {
      cursor.moveTo(table);
      precedences();
    }
    return draft;
  }

  /** Whether an assignment is a function's own, and not the module's, a class's or an argument. */
  private boolean isLocal(int offset) {
    String before = source.text().substring(0, offset);
    String indent = before.substring(before.lastIndexOf('\n') + 1);
    int function = before.lastIndexOf("def ");
    return indent.isBlank()
        && !before.stripTrailing().matches("(?s).*[(,]")
        && function >= 0
        && indent.length() > function - before.lastIndexOf('\n', function) - 1;
  }

  /** What a literal holds. */
  private Name string() {
    Name literal = cursor.expect(STRING, Text.of("a string"));
    String quoted = literal.text().replaceFirst("^\\w+", "");
    int quotes = quoted.startsWith("'''") || quoted.startsWith("\"\"\"") ? 3 : 1;
    int end = literal.span().end();
    Span inside = new Span(end - quoted.length() + quotes, end - quotes);
    return new Name(source.text(inside), inside);
  }

  private void precedences() {
    while (cursor.take(CLOSER) == null) {
      int start =
          cursor.expect(OPENER, Text.of("a tuple such as `('left', 'PLUS')`")).span().start();
      Name grouping = string();
      if (!grouping.text().matches("left|right|nonassoc")) {
        throw Cursor.mistake(grouping.span(), Text.of("expected `left`, `right` or `nonassoc`"));
      }
      List<Name> terminals = new ArrayList<>();
      while (cursor.take(",") && !cursor.sees(CLOSER)) {
        terminals.add(terminal());
      }
      cursor.expect(CLOSER, Text.of("`,` or `)`"));
      draft.rank(Grouping.named(grouping.text()), terminals, cursor.spanFrom(start));
      cursor.take(",");
    }
  }

  /** Python joins strings that have no comma between them. A rule quotes a literal such as +. */
  private Name terminal() {
    Name first = string();
    StringBuilder text = new StringBuilder(first.text());
    while (cursor.sees(STRING)) {
      text.append(string().text());
    }
    boolean isLiteral = !text.toString().matches("[\\w-]{2,}|\\w");
    Name name = new Name(isLiteral ? "'" + text + "'" : text.toString(), first.span());
    draft.ignoreKindOfQuotes(name);
    return name;
  }

  /** Each line is one alternative. */
  private void rules(Name docstring) {
    Matcher word = WORD.matcher(source.text()).useTransparentBounds(true);
    word.region(docstring.span().start(), docstring.span().end());
    List<Name> line = new ArrayList<>();
    Name head = null;
    while (word.find()) {
      if (word.group().equals("\n") || word.group().equals("\\n")) {
        head = alternative(head, line);
        line.clear();
      } else {
        String unescaped = word.group().replaceAll("^\\\\(['\"])(.*)\\\\\\1$", "$1$2$1");
        line.add(new Name(unescaped, new Span(word.start(), word.end())));
      }
    }
    alternative(head, line);
  }

  /** Gives the head that the next line continues. */
  private @Nullable Name alternative(@Nullable Name earlierHead, List<Name> line) {
    if (line.isEmpty()) {
      return earlierHead;
    }
    boolean continues = line.get(0).text().equals("|");
    Name head = continues ? earlierHead : line.get(0);
    if (head == null || (!continues && (line.size() < 2 || !line.get(1).text().matches(":|::=")))) {
      throw Cursor.mistake(
          line.get(0).span(),
          Text.of("expected `name : symbols` or `| symbols`, with blanks between them"));
    }
    int opener = continues ? 0 : 1;
    Body body = new Body(draft, head, line.get(opener).span());
    for (int i = opener + 1; i < line.size(); i++) {
      Name name = line.get(i);
      if (name.text().equals("%prec") && i == line.size() - 2) {
        body.rankAs(line.get(i + 1));
        break;
      } else if (!name.isQuoted() && !name.text().matches("[\\w-]+")) {
        throw Cursor.mistake(
            name.span(),
            name.text().equals("|")
                ? Text.of("PLY takes each alternative on a line of its own")
                : Text.of(
                    "PLY takes only names and quoted characters here, and a last `%%prec NAME`"));
      }
      draft.ignoreKindOfQuotes(name);
      body.add(name);
    }
    body.finish();
    return head;
  }
}
