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

/** Reads a file of yacc or Bison. */
final class BisonReader {
  private static final String IDENTIFIER = "[A-Za-z_.][\\w.-]*+";
  private static final String LABEL = "\\[\\s*+[\\w.-]++\\s*+]";
  private static final Pattern NAME = Pattern.compile(IDENTIFIER);
  private static final Pattern SYMBOL = Pattern.compile(IDENTIFIER + "|" + Cursor.QUOTED);
  private static final Pattern HEAD =
      Pattern.compile(IDENTIFIER + "(?:\\s++|" + LABEL + "|" + Cursor.C_COMMENT + ")*+:");
  private static final Pattern DIRECTIVE = Pattern.compile("%[a-z][\\w-]*+");

  /** A type, a token's number, a symbol's label, or the brackets of an alias to be translated. */
  private static final Pattern DECORATION =
      Pattern.compile(
          "<(?:->|[^<>\\n]|<(?:[^<>\\n]|<[^<>\\n]*+>)*+>)*+>|\\d\\w*+|_\\(|[),=]|" + LABEL);

  /** What a rule may hold for a GLR parser, or to say that it is empty. */
  private static final Pattern REMARK =
      Pattern.compile("%(?:empty|dprec|merge|expect-rr|expect)\\b|%\\?");

  private static final Pattern OPAQUE =
      Pattern.compile(
          Cursor.C_COMMENT + "|" + Cursor.DOUBLE_QUOTED + "|'(?:[^'\\\\\\n]|\\\\.\\w*+)'");

  /** Its closing sign counts for nothing in a string or a comment. */
  private static final Pattern PROLOGUE = Pattern.compile("%\\{(?:" + OPAQUE + "|[^%]|%(?!}))*+%}");

  private static final Pattern SEMICOLONS = Pattern.compile(";[;\\s]*+");

  private final Cursor cursor;
  private final Draft draft;

  BisonReader(Source source) {
    cursor = new Cursor(source.text(), Cursor.C_COMMENT + "|(?m:^#line.*)");
    draft = new Draft(source, Generator.BISON);
  }

  Draft read() {
    draft.requireDeclarations();
    for (String builtIn : List.of("error", "YYEOF", "YYUNDEF")) {
      draft.terminal(new Name(builtIn, Span.at(0)));
    }
    draft.alias("YYerror", "error");
    while (!cursor.take("%%")) {
      if (cursor.sees("%{")) {
        if (cursor.take(PROLOGUE) == null) {
          cursor.skipCode("%{", "%}");
        }
      } else if (!cursor.take(";")) {
        declaration(cursor.expect(DIRECTIVE, Text.of("a declaration or `%%%%`")));
      }
    }
    while (!cursor.isAtEnd() && !cursor.sees("%%")) {
      Name directive = cursor.take(DIRECTIVE);
      if (directive != null) {
        declaration(directive);
      } else if (!cursor.take(";")) {
        rule();
      }
    }
    return draft;
  }

  private void declaration(Name directive) {
    List<Name> names = new ArrayList<>();
    while (!cursor.isAtEnd() && !cursor.sees("%") && !cursor.sees(";")) {
      if (cursor.sees("{")) {
        cursor.skipBraces(OPAQUE);
      } else if (cursor.take(DECORATION) == null) {
        names.add(cursor.expect(SYMBOL, Text.of("a symbol or `%%%%`")));
      }
    }
    switch (directive.text()) {
      case "%token", "%term" -> terminals(names);
      case "%left", "%right", "%nonassoc", "%binary", "%precedence" ->
          draft.rank(
              Grouping.named(directive.text()), names, cursor.spanFrom(directive.span().start()));
      case "%start" -> {
        names.stream().limit(1).forEach(draft::start);
        names.stream().skip(1).forEach(draft::anotherStart);
      }
      case "%define" ->
          names.stream()
              .filter(name -> name.unquoted().matches("ielr|canonical-lr"))
              .forEach(
                  name ->
                      draft.doubt(
                          name,
                          Text.of("the method is not taken from the file"),
                          Text.of("`--method=lr1` gives this one's conflicts")));
      case "%no-default-prec" -> draft.rankOnlyByLender();
      default -> {}
    }
  }

  /** In {@code %token PLUS "+"}, the string is another name of the token before it. */
  private void terminals(List<Name> names) {
    for (int i = 0; i < names.size(); i++) {
      if (i > 0 && names.get(i).text().startsWith("\"")) {
        draft.alias(names.get(i).text(), names.get(i - 1).text());
      } else {
        draft.terminal(names.get(i));
      }
    }
  }

  private void rule() {
    Name head = cursor.expect(NAME, Text.of("a rule"));
    cursor.take(DECORATION);
    int opener = cursor.position();
    cursor.expect(":");
    do {
      alternative(new Body(draft, head, cursor.spanFrom(opener)));
      // Bison lets a rule go on after its semicolon.
      cursor.take(SEMICOLONS);
      opener = cursor.position();
    } while (cursor.take("|"));
  }

  private void alternative(Body body) {
    while (!cursor.isAtEnd()
        && !cursor.sees("|")
        && !cursor.sees(";")
        && !cursor.sees("%%")
        && !cursor.sees(HEAD)) {
      if (cursor.sees("{")) {
        body.action(cursor.skipBraces(OPAQUE));
      } else if (cursor.take("%prec")) {
        body.rankAs(cursor.expect(SYMBOL, Text.of("a terminal")));
      } else if (cursor.take(REMARK) == null && cursor.take(DECORATION) == null) {
        body.add(cursor.expect(SYMBOL, Text.of("a symbol, an action, `|` or `;`")));
      }
    }
    body.finish();
  }
}
