package trinity.automata.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import trinity.automata.grammar.Draft;
import trinity.automata.grammar.Generator;
import trinity.automata.grammar.Name;
import trinity.automata.grammar.Rank.Grouping;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.text.Text;

/** Reads a file of CUP. */
final class CupReader {
  private static final String IDENTIFIER = "[\\p{L}_$][\\p{L}\\w$]*+";
  private static final Pattern NAME = Pattern.compile(IDENTIFIER);
  private static final Pattern HEAD =
      Pattern.compile(IDENTIFIER + "(?:\\s++|" + Cursor.C_COMMENT + ")*+::=");
  private static final Pattern GROUPING = Pattern.compile("(?:left|right|nonassoc)\\b");
  private static final Pattern CODE_HEADING =
      Pattern.compile("(?:(?:action|parser)\\s++code|(?:init|scan)\\s++with)\\b");

  private final Cursor cursor;
  private final Draft draft;

  CupReader(Source source) {
    cursor = new Cursor(source.text(), Cursor.C_COMMENT);
    draft = new Draft(source, Generator.CUP);
  }

  Draft read() {
    draft.requireDeclarations();
    draft.terminal(new Name("error", Span.at(0)));
    draft.terminal(new Name("EOF", Span.at(0)));
    while (!cursor.isAtEnd()) {
      if (cursor.sees(HEAD)) {
        rule();
      } else if (cursor.take(CODE_HEADING) != null) {
        cursor.skipCode("{:", ":}");
      } else if (!cursor.take(";")) {
        declaration(cursor.expect(NAME, Text.of("a declaration or a rule")));
      }
    }
    return draft;
  }

  private void declaration(Name keyword) {
    switch (keyword.text()) {
      case "terminal" -> names().forEach(draft::terminal);
      case "precedence" -> {
        Name grouping = cursor.expect(GROUPING, Text.of("`left`, `right` or `nonassoc`"));
        draft.rank(
            Grouping.named(grouping.text()), names(), cursor.spanFrom(keyword.span().start()));
      }
      case "start" -> names().forEach(draft::start);
      case "package", "import", "class", "non", "nonterminal" -> names();
      default -> throw cursor.expectedSign("::=");
    }
  }

  /** The names before each comma and the semicolon, so not the type in {@code List<A, B> x, y;}. */
  private List<Name> names() {
    List<Name> names = new ArrayList<>();
    int depth = 0;
    while (!cursor.take(";")) {
      if (cursor.isAtEnd() || cursor.sees(HEAD)) {
        throw cursor.expectedSign(";");
      }
      Name name = cursor.take(NAME);
      if (name == null) {
        depth += cursor.sees("<") ? 1 : cursor.sees(">") ? -1 : 0;
        cursor.skipWord();
      } else if (depth == 0 && (cursor.sees(",") || cursor.sees(";"))) {
        names.add(name);
      }
    }
    return names;
  }

  private void rule() {
    Name head = cursor.expect(NAME, Text.of("a rule"));
    int opener = cursor.position();
    cursor.expect("::=");
    do {
      alternative(new Body(draft, head, cursor.spanFrom(opener)));
      opener = cursor.position();
    } while (cursor.take("|"));
    cursor.expect(";");
  }

  private void alternative(Body body) {
    while (!cursor.isAtEnd() && !cursor.sees("|") && !cursor.sees(";") && !cursor.sees(HEAD)) {
      if (cursor.sees("{:")) {
        body.action(cursor.skipCode("{:", ":}"));
        // CUP joins actions that stand side by side.
        while (cursor.sees("{:")) {
          cursor.skipCode("{:", ":}");
        }
      } else if (cursor.take("%prec")) {
        body.rankAs(cursor.expect(NAME, Text.of("a terminal")));
      } else if (cursor.take(":")) {
        cursor.expect(NAME, Text.of("a label"));
      } else {
        body.add(cursor.expect(NAME, Text.of("a symbol, an action, `|` or `;`")));
      }
    }
    body.finish();
  }
}
