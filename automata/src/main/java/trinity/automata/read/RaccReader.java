package trinity.automata.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import trinity.automata.grammar.Draft;
import trinity.automata.grammar.Generator;
import trinity.automata.grammar.Name;
import trinity.automata.grammar.Rank.Grouping;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.text.Text;

/** Reads a file of Racc, which needs no declaration of a terminal. */
final class RaccReader {
  private static final String COMMENT = "#.*|" + Cursor.BLOCK_COMMENT;
  private static final String IDENTIFIER = "[A-Za-z_]\\w*+";
  private static final Pattern SYMBOL = Pattern.compile(IDENTIFIER + "|" + Cursor.QUOTED);
  private static final Pattern HEAD = Pattern.compile(IDENTIFIER + "(?:\\s++|" + COMMENT + ")*+:");
  private static final Pattern LEVEL = Pattern.compile("(?:left|right|nonassoc)\\b");
  private static final Pattern TABLE_END = Pattern.compile("prec(?:high|low)\\b");
  private static final Pattern RULES = Pattern.compile("rule\\b");
  private static final Pattern START = Pattern.compile("start\\b");
  private static final Pattern END = Pattern.compile("end\\b|----|\\z");

  /** A slash starts a regular expression only where no operand comes before it. */
  private static final Pattern OPAQUE =
      Pattern.compile(
          "#.*|\\$.|" + Cursor.QUOTED + "|(?<=[(,=~|&!]\\s{0,3})/(?:[^/\\\\\\n]++|\\\\.)*+/");

  private record Level(Grouping grouping, List<Name> terminals, Span span) {}

  private final Cursor cursor;
  private final Draft draft;

  RaccReader(Source source) {
    cursor = new Cursor(source.text(), COMMENT);
    draft = new Draft(source, Generator.RACC);
  }

  Draft read() {
    while (cursor.take(RULES) == null) {
      if (cursor.isAtEnd()) {
        throw cursor.expectedSign("rule");
      } else if (cursor.sees(TABLE_END)) {
        precedences();
      } else if (cursor.take(START) != null) {
        draft.start(cursor.expect(SYMBOL, Text.of("the start symbol")));
      } else if (cursor.take(SYMBOL) == null) {
        cursor.skipWord();
      }
    }
    while (!cursor.sees(END)) {
      if (!cursor.take(";")) {
        rule();
      }
    }
    return draft;
  }

  private void precedences() {
    boolean isTightestFirst = cursor.sees("prechigh");
    cursor.take(TABLE_END);
    List<Level> levels = new ArrayList<>();
    while (cursor.take(TABLE_END) == null) {
      Name word = cursor.expect(LEVEL, Text.of("`left`, `right` or `nonassoc`"));
      List<Name> terminals = new ArrayList<>();
      while (!cursor.sees(LEVEL) && !cursor.sees(TABLE_END)) {
        terminals.add(symbol(Text.verbatim(isTightestFirst ? "`preclow`" : "`prechigh`")));
      }
      levels.add(
          new Level(Grouping.named(word.text()), terminals, cursor.spanFrom(word.span().start())));
    }
    if (isTightestFirst) {
      Collections.reverse(levels);
    }
    levels.forEach(level -> draft.rank(level.grouping(), level.terminals(), level.span()));
  }

  private Name symbol(Text wanted) {
    Name name = cursor.expect(SYMBOL, wanted);
    draft.ignoreKindOfQuotes(name);
    return name;
  }

  private void rule() {
    Name head = cursor.expect(SYMBOL, Text.of("a rule"));
    int opener = cursor.position();
    cursor.expect(":");
    do {
      Body body = new Body(draft, head, cursor.spanFrom(opener));
      while (!cursor.sees("|") && !cursor.sees(";") && !cursor.sees(END) && !cursor.sees(HEAD)) {
        if (cursor.sees("{")) {
          body.action(cursor.skipBraces(OPAQUE));
        } else if (cursor.take("=")) {
          body.rankAs(symbol(Text.of("a terminal")));
        } else {
          body.add(symbol(Text.of("a symbol, an action, `|` or `;`")));
        }
      }
      body.finish();
      opener = cursor.position();
    } while (cursor.take("|"));
  }
}
