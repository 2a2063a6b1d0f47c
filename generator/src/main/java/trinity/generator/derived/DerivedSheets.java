package trinity.generator.derived;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.core.Wording;
import trinity.generator.Profile;
import trinity.generator.RandomPrograms;
import trinity.generator.Seeds;
import trinity.generator.Sheet;
import trinity.lexer.TokenKind;
import trinity.lexer.TokenKind.Role;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;

/**
 * What the resources of a built-in language hold, worked out for one from a file. It depends on no
 * seed, so it is made once for each file.
 */
public final class DerivedSheets {
  private static final Map<LanguageFile, DerivedSheets> MADE = new ConcurrentHashMap<>();

  private final LanguageFile language;
  private final Words words;
  private final Phrases phrases;
  private final Map<String, Sheet> sheets = new HashMap<>();

  private DerivedSheets(LanguageFile language) {
    this.language = language;
    words = new Words(language);
    phrases = new Phrases(language.definition(), words);
  }

  public static DerivedSheets of(LanguageFile language) {
    return MADE.computeIfAbsent(language, DerivedSheets::new);
  }

  /** Takes {@code profile}, {@code lex}, {@code parse} or {@code faults}. */
  public synchronized Sheet sheet(String name) {
    return sheets.computeIfAbsent(
        name,
        any ->
            switch (name) {
              case "profile" -> profile();
              case "lex" -> new LexerSheet(words, leaves()).sheet();
              case "parse" -> new ParserSheet(words, phrases).sheet(someRandomPrograms(), leaves());
              case "faults" -> faults();
              default -> throw new IllegalArgumentException(language + " has no sheet " + name);
            });
  }

  /** Three operands and a number, or the nearest that the language has. */
  private List<String> leaves() {
    Symbol expression = phrases.expression();
    Stream<TokenKind> operands =
        expression == null
            ? Stream.empty()
            : phrases.any(expression, Seeds.random(0)).sentence().stream().map(words::kindOf);
    TokenKind leaf =
        Stream.of(
                operands,
                words.withRole(Role.NAME).stream(),
                words.kinds(kind -> !kind.spelling().isBlank()).stream())
            .flatMap(kinds -> kinds)
            .findFirst()
            .orElseThrow();
    TokenKind number = words.withRole(Role.NUMBER).stream().findFirst().orElse(leaf);
    List<String> models =
        leaf.role() == Role.NUMBER ? List.of("2", "3", "4") : List.of("a", "b", "c");
    return Stream.concat(
            models.stream().map(model -> words.like(leaf, model)),
            Stream.of(words.like(number, "1")))
        .toList();
  }

  private Sheet profile() {
    List<String> frames = phrases.frames(false);
    Random random = Seeds.random(0);
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put("program", "…");
    keys.put(
        "use",
        frames.isEmpty()
            ? phrases.textOf(phrases.any(phrases.grammar().start(), random), false)
            : frames.get(0));
    keys.put("comment", words.comments().stream().findFirst().orElse(""));
    keys.put("leaves", String.join(" ", leaves()));
    keys.put("simplest", leaves().get(0));
    keys.put(
        "samples",
        spaced(
            words.kinds(kind -> kind.role().variesInText()).stream()
                .map(kind -> words.like(kind, kind.role() == Role.NUMBER ? "7" : "x"))));
    keys.put("ends-a-line", "; , .");
    keys.put(
        "on-a-line",
        spaced(
            phrases.rules().stream()
                .filter(
                    rule ->
                        rule.body().size() > 1
                            && !language.definition().operations().isOperand(rule.head()))
                .map(Rule::label)));
    keys.put(
        "often-optional",
        spaced(
            phrases.rules().stream()
                .filter(rule -> !phrases.isOperator(rule))
                .flatMap(rule -> rule.body().stream().skip(1))
                .filter(Symbol::isTerminal)
                .map(words::kindOf)
                .filter(kind -> !kind.role().variesInText())
                .map(TokenKind::spelling)));
    keys.put("shared-faults", "common");
    keys.put("stray", words.strays().stream().findFirst().orElse(""));
    keys.put("nonsense", nonsense());
    List<Sheet.Entry> entries = new ArrayList<>();
    keys.forEach((key, value) -> entries.add(new Sheet.Entry("", key, value)));
    frames.forEach(frame -> entries.add(new Sheet.Entry("places", "frame", frame)));
    phrases.rules().stream()
        .filter(
            rule ->
                !rule.label().isEmpty()
                    && !phrases.isExpression(rule.head())
                    && phrases.isShortest(rule))
        .forEach(
            rule ->
                entries.add(
                    new Sheet.Entry(
                        "shortest",
                        rule.label(),
                        phrases.textOf(phrases.by(rule, random), false))));
    entries.addAll(new Probes(words, phrases).entries());
    return new Sheet(List.copyOf(entries));
  }

  private static String spaced(Stream<String> items) {
    return items.filter(item -> item.matches("\\S+")).distinct().collect(Collectors.joining(" "));
  }

  /** A token that starts no rule, twice. A parser stops at one of the two. */
  private String nonsense() {
    Set<String> starters =
        phrases.rules().stream()
            .flatMap(rule -> rule.body().stream().limit(1))
            .map(Symbol::name)
            .collect(Collectors.toSet());
    return words
        .kinds(kind -> !kind.role().variesInText() && !starters.contains(kind.name()))
        .stream()
        .sorted(Comparator.comparing(kind -> kind.role() != Role.OPERATOR))
        .map(kind -> kind.spelling() + " " + kind.spelling())
        .findFirst()
        .orElse("");
  }

  /** A rule for each of the grammar's. Each token brings the blank before it. */
  public synchronized RandomPrograms randomPrograms() {
    List<String> lines =
        new ArrayList<>(List.of("program . " + holeFor(phrases.grammar().start())));
    for (Rule rule : phrases.rules()) {
      String line =
          "n"
              + rule.head().number()
              + (phrases.isShortest(rule) ? " . " : " = ")
              + rule.body().stream().map(this::holeFor).collect(Collectors.joining());
      // With its many operators an expression would seldom end, unless its operands weigh as much.
      List<Rule> rivals = phrases.grammar().rulesOf(rule.head());
      long ending = rivals.stream().filter(phrases::isShortest).count();
      int weight =
          phrases.isExpression(rule.head()) && phrases.isShortest(rule)
              ? (int) Math.max(1, 2 * (rivals.size() - ending) / ending)
              : 1;
      lines.addAll(Collections.nCopies(weight, line));
    }
    for (Symbol terminal : phrases.grammar().terminals()) {
      for (int turn = 0; turn < 5 && terminal != phrases.grammar().end(); turn++) {
        TokenKind kind = words.kindOf(terminal);
        String text =
            words.like(
                kind,
                kind.role() == Role.NUMBER
                    ? String.valueOf(2 * turn + 1)
                    : String.valueOf((char) ((kind.role() == Role.NAME ? 'a' : 'p') + turn)));
        lines.add(
            "n" + terminal.number() + " . " + (text.matches("[,;.:)\\]\n]") ? "" : " ") + text);
      }
    }
    return new RandomPrograms(lines, 6 + phrases.grammar().nonterminals().size() / 3);
  }

  private String holeFor(Symbol symbol) {
    return "«n" + symbol.number() + "»";
  }

  private List<String> someRandomPrograms() {
    RandomPrograms programs = randomPrograms();
    return IntStream.range(0, 60)
        .mapToObj(programs::program)
        .filter(text -> words.read(text, Stage.PARSE).isValid())
        .toList();
  }

  /** The faults that the comments and the constructs give room for. */
  private Sheet faults() {
    List<Sheet.Entry> entries =
        new ArrayList<>(
            List.of(
                new Sheet.Entry(
                    "lex", "first-error-only", "stops at the first lexical error\nreport first")));
    for (String frame :
        words.comments().stream().filter(each -> !each.endsWith("\n")).limit(1).toList()) {
      String opener = Pattern.quote(frame.substring(0, frame.indexOf('…')));
      String closer = Pattern.quote(frame.substring(frame.indexOf('…') + 1));
      entries.add(
          new Sheet.Entry(
              "lex",
              "greedy-comment",
              "ends a comment at the last closer of its line\ntext "
                  + opener
                  + ".*"
                  + closer
                  + " ⇒ $_"));
      entries.add(
          new Sheet.Entry(
              "lex",
              "comment-lines-not-counted",
              "does not count the line ends inside a comment\ntext (?s)"
                  + opener
                  + ".*?"
                  + closer
                  + "(?<!"
                  + opener
                  + "[^\\n]{0,200}) ⇒ "
                  + frame.replace("…", "␣")));
    }
    for (Rule rule : phrases.rules()) {
      String label = rule.label();
      if (!label.isEmpty() && rule.head() != phrases.grammar().start()) {
        entries.add(
            new Sheet.Entry(
                "parse",
                "no-" + Profile.asFileName(label),
                "rejects every "
                    + Wording.quote(label)
                    + "\nrefuse ^"
                    + Pattern.quote(label)
                    + "\\{"));
      }
      if (!label.isEmpty() && !phrases.isOperator(rule)) {
        entries.add(
            new Sheet.Entry(
                "parse",
                "one-item-to-" + Profile.asFileName(label),
                "rejects a list of several in "
                    + Wording.quote(label)
                    + "\nrefuse ^"
                    + Pattern.quote(label)
                    + "\\{.* ([^ :]+):\\S+ \\1:"));
      }
    }
    return new Sheet(List.copyOf(entries));
  }
}
