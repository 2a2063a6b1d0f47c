package trinity.automata.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Draft;
import trinity.automata.grammar.Generator;
import trinity.automata.grammar.Name;
import trinity.automata.grammar.Rank.Grouping;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;

/** Reads a file of Happy. A rule with parameters is copied for each of its uses. */
final class HappyReader {
  private static final Pattern SYMBOL =
      Pattern.compile("\\p{L}[\\p{L}\\w]*+|'[^'\\n]++'|'''|" + Cursor.DOUBLE_QUOTED);
  private static final Pattern DIRECTIVE = Pattern.compile("%[a-z]++");
  private static final Pattern SHIFT = Pattern.compile("%shift\\b");

  /** Comments nest; one inside another is as deep as they go in practice. */
  private static final String COMMENT = "--.*|\\{-(?:\\{-[\\s\\S]*?-}|[^-]|-(?!}))*+-}";

  /** A name is passed over whole, since the prime of {@code x'} opens no character. */
  private static final Pattern OPAQUE =
      Pattern.compile(
          "[A-Za-z_][\\w']*+|\\\\[{}]|'(?:[^'\\\\]|\\\\.\\w*+)'|" + Cursor.DOUBLE_QUOTED);

  /** A rule that uses itself with ever longer arguments would be copied without end. */
  private static final int LONGEST_USE = 300;

  /** A symbol, or a use of a rule with parameters, such as {@code list(item)}. */
  private record Term(Name name, List<Term> arguments) {
    Name asName() {
      String inner =
          arguments.stream().map(each -> each.asName().text()).collect(Collectors.joining(","));
      return arguments.isEmpty() ? name : new Name(name.text() + "(" + inner + ")", name.span());
    }

    Term substitute(Map<String, Term> values) {
      Term value = values.getOrDefault(name.text(), this);
      return new Term(
          new Name(value.name.text(), name.span()),
          arguments.isEmpty()
              ? value.arguments
              : arguments.stream().map(each -> each.substitute(values)).toList());
    }
  }

  private record Alternative(List<Term> terms, @Nullable Name lender, Span span) {}

  private record Template(Term head, List<Alternative> alternatives) {}

  private final Cursor cursor;
  private final Draft draft;
  private final Map<String, Template> templates = new HashMap<>();
  private final Deque<Term> uses = new ArrayDeque<>();
  private boolean hasEntry;

  HappyReader(Source source) {
    cursor = new Cursor(withoutProse(source.text()), COMMENT);
    draft = new Draft(source, Generator.HAPPY);
  }

  /** In a literate file only lines that start with {@code >} count. Blanks keep the offsets. */
  private static String withoutProse(String text) {
    if (!Pattern.compile("(?m)^>\\s*%%").matcher(text).find()) {
      return text;
    }
    return text.lines()
        .map(line -> line.startsWith(">") ? " " + line.substring(1) : " ".repeat(line.length()))
        .collect(Collectors.joining("\n"));
  }

  Draft read() {
    draft.requireDeclarations();
    draft.terminal(new Name("error", Span.at(0)));
    while (!cursor.take("%%")) {
      if (cursor.sees("{")) {
        cursor.skipBraces(OPAQUE);
      } else {
        declaration(cursor.expect(DIRECTIVE, Text.of("a declaration or `%%%%`")));
      }
    }
    while (!cursor.isAtEnd() && !cursor.sees("{")) {
      rule();
    }
    Set<String> copied = new HashSet<>();
    while (!uses.isEmpty()) {
      Term use = uses.remove();
      if (copied.add(use.asName().text())) {
        copy(use);
      }
    }
    return draft;
  }

  private void declaration(Name directive) {
    List<Name> names = new ArrayList<>();
    while (!cursor.isAtEnd() && !cursor.sees("%")) {
      if (cursor.sees("{")) {
        cursor.skipBraces(OPAQUE);
      } else if (cursor.sees(SYMBOL)) {
        names.add(cursor.expect(SYMBOL, Text.of("a symbol")));
      } else {
        cursor.skipWord();
      }
    }
    switch (directive.text()) {
      case "%token" -> names.forEach(draft::terminal);
      case "%left", "%right", "%nonassoc" ->
          draft.rank(
              Grouping.named(directive.text()), names, cursor.spanFrom(directive.span().start()));
      case "%name", "%partial" -> {
        if (!hasEntry && names.size() > 1) {
          draft.start(names.get(1));
        } else if (names.size() > 1) {
          draft.anotherStart(names.get(1));
        }
        hasEntry = true;
      }
      default -> {}
    }
  }

  private void rule() {
    Term head = term(Text.of("a rule"));
    if (cursor.take("::")) {
      action();
      cursor.take(SYMBOL);
    }
    List<Alternative> alternatives = new ArrayList<>();
    int opener = cursor.position();
    cursor.expect(":");
    do {
      alternatives.add(alternative(cursor.spanFrom(opener)));
      opener = cursor.position();
    } while (cursor.take("|"));
    if (head.arguments().isEmpty()) {
      add(head.name(), alternatives, Map.of());
    } else {
      templates.put(head.name().text(), new Template(head, alternatives));
    }
  }

  private Alternative alternative(Span opener) {
    int start = cursor.position();
    List<Term> terms = new ArrayList<>();
    while (cursor.sees(SYMBOL)) {
      terms.add(term(Text.of("a symbol")));
    }
    Span span = terms.isEmpty() ? opener : cursor.spanFrom(start);
    Name lender =
        cursor.take("%prec") ? cursor.expect(SYMBOL, Text.of("a terminal")) : cursor.take(SHIFT);
    action();
    cursor.take(";");
    return new Alternative(terms, lender, span);
  }

  private void action() {
    if (!cursor.sees("{")) {
      throw cursor.expected(Text.of("code in braces"));
    }
    cursor.skipBraces(OPAQUE);
  }

  private Term term(Text wanted) {
    Name name = cursor.expect(SYMBOL, wanted);
    List<Term> arguments = new ArrayList<>();
    if (cursor.take("(")) {
      do {
        arguments.add(term(Text.of("a symbol")));
      } while (cursor.take(","));
      cursor.expect(")");
    }
    return new Term(name, arguments);
  }

  private void add(Name head, List<Alternative> alternatives, Map<String, Term> values) {
    for (Alternative alternative : alternatives) {
      List<Term> terms = alternative.terms().stream().map(each -> each.substitute(values)).toList();
      terms.stream().filter(each -> !each.arguments().isEmpty()).forEach(uses::add);
      draft.rule(
          head,
          terms.stream().map(Term::asName).toList(),
          alternative.lender(),
          alternative.span());
    }
  }

  private void copy(Term use) {
    Template template = templates.get(use.name().text());
    String name = Wording.quote(use.name().text());
    if (template == null || template.head().arguments().size() != use.arguments().size()) {
      throw Cursor.mistake(
          use.name().span(),
          Text.count(
              use.arguments().size(),
              "no rule %2$s has %1$s parameter",
              "no rule %2$s has %1$s parameters",
              name));
    } else if (use.asName().text().length() > LONGEST_USE) {
      throw Cursor.mistake(
          use.name().span(), Text.of("the arguments of %s grow without end", name));
    }
    Map<String, Term> values = new HashMap<>();
    for (int i = 0; i < use.arguments().size(); i++) {
      values.put(template.head().arguments().get(i).name().text(), use.arguments().get(i));
    }
    add(use.asName(), template.alternatives(), values);
  }
}
