package trinity.generator.derived;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.automata.grammar.Derivation;
import trinity.automata.grammar.Rule;
import trinity.generator.Reading;
import trinity.generator.Seeds;
import trinity.generator.Sheet;
import trinity.lexer.TokenKind;
import trinity.lexer.TokenKind.Role;
import trinity.toolkit.Stage;

/** The section {@code interview} of a loaded language's profile. */
final class Probes {
  private static final int MOST_TREES = 16;
  private static final String HOLE = "«»";

  private final Words words;
  private final Phrases phrases;
  private final Random random = Seeds.random(0);
  private final List<Sheet.Entry> entries = new ArrayList<>();

  Probes(Words words, Phrases phrases) {
    this.words = words;
    this.phrases = phrases;
  }

  List<Sheet.Entry> entries() {
    for (TokenKind kind : words.kinds(each -> each.role().variesInText())) {
      String frame = kind.role() == Role.STRING ? words.frameOf(kind, "zq") : null;
      String sample = words.like(kind, kind.role() == Role.NUMBER ? "7001" : "zqa");
      if (frame != null) {
        add("string", frame.replace("…", HOLE));
      } else if (!sample.equals("7001") && words.withRole(Role.NAME).indexOf(kind) != 0) {
        add("spellings", sample);
      }
    }
    words.withRole(Role.NAME).stream()
        .limit(1)
        .forEach(kind -> add("name", words.like(kind, "zqa")));
    phrases.frames(true).stream()
        .limit(2)
        .forEach(frame -> add("expression", frame.replace("…", HOLE)));
    List<List<String>> programs = addTrees();
    add("simplest", words.join(programs.get(0)));
    programs.stream()
        .sorted(Comparator.comparingInt(tokens -> Math.abs(tokens.size() - 10)))
        .limit(2)
        .forEach(this::addMistakes);
    for (String stray : words.strays().stream().limit(1).toList()) {
      add("mistakes", "zqa    zqb   «¦" + stray + "»\n\n\n      «¦" + stray + "»  zqc");
    }
    return entries;
  }

  /** The interview ends each program with a line end. */
  private void add(String key, String text) {
    entries.add(new Sheet.Entry("interview", key, text.replaceFirst("\n\\z", "")));
  }

  /** Each construct at its shortest, then the longest of each, then operators within operators. */
  private List<List<String>> addTrees() {
    List<Rule> rules =
        phrases.rules().stream()
            .filter(rule -> phrases.isListed(rule) && !phrases.isExpression(rule.head()))
            .filter(rule -> !rule.label().isEmpty() || rule.head() == phrases.grammar().start())
            .toList();
    List<Derivation> trees =
        new ArrayList<>(List.of(phrases.any(phrases.grammar().start(), random)));
    rules.forEach(rule -> trees.add(phrases.by(rule, random)));
    for (Rule rule : rules) {
      Variants.of(rule, phrases, random).stream()
          .filter(this::isListed)
          .max(Comparator.comparingInt(tree -> tree.sentence().size()))
          .ifPresent(trees::add);
    }
    List<List<String>> programs =
        trees.stream()
            .map(tree -> phrases.tokensOf(phrases.program(tree, 0, random), true))
            .filter(
                tokens ->
                    !tokens.isEmpty() && words.read(words.join(tokens), Stage.PARSE).isValid())
            .distinct()
            .limit(MOST_TREES)
            .toList();
    programs.forEach(tokens -> add("trees", words.join(tokens)));
    for (String frame : phrases.frames(true).stream().limit(1).toList()) {
      String leaf = phrases.textOf(phrases.any(requireNonNull(phrases.expression()), random), true);
      List<String> signs =
          phrases.infixSigns().stream()
              .filter(
                  sign ->
                      words
                          .read(
                              frame.replace("…", "(" + leaf + " " + sign + " " + leaf + ")"),
                              Stage.PARSE)
                          .isValid())
              .toList();
      for (String shape :
          signs.isEmpty()
              ? List.<String>of()
              : List.of("(zqa ◁ 7001) ◁ zqb", "zqa ▷ (zqb ◁ (7001 ▷ zqc))")) {
        add(
            "trees",
            frame.replace(
                "…", shape.replace("◁", signs.get(0)).replace("▷", signs.get(signs.size() - 1))));
      }
    }
    return programs.isEmpty() ? List.of(List.of()) : programs;
  }

  private boolean isListed(Derivation tree) {
    Rule rule = tree.rule();
    return rule == null
        || (phrases.isListed(rule) && tree.children().stream().allMatch(this::isListed));
  }

  /**
   * Each mistake gets a line and a column that no other number of the answer is likely to equal.
   */
  private void addMistakes(List<String> tokens) {
    boolean hasLines = !words.lineEndsAreTokens();
    List<String> strays = words.strays();
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (int third = 1; third <= 2 && tokens.size() > 2; third++) {
      int gap = tokens.size() * third / 3;
      String head = words.join(tokens.subList(0, gap));
      String tail = words.join(tokens.subList(gap, tokens.size()));
      Stream<String> misfit =
          words.kinds(kind -> !kind.role().variesInText()).stream()
              .map(TokenKind::spelling)
              .filter(spelling -> stopsAt(head + " ", spelling + " " + tail))
              .skip(third - 1)
              .limit(1);
      Stream<String> stray = strays.stream().skip(third - 1).limit(1);
      text.append(words.join(tokens.subList(done, gap)))
          .append(hasLines ? "\n\n\n" : "")
          .append(" ".repeat(4 + 6 * third))
          .append("«¦")
          .append(Stream.concat(stray, misfit).collect(Collectors.joining("¦")))
          .append("»   ");
      done = gap;
    }
    if (hasLines) {
      int last = Math.max(done, tokens.size() - 1);
      add(
          "mistakes",
          text
              + words.join(tokens.subList(done, last))
              + "\n«"
              + words.join(tokens.subList(last, tokens.size()))
              + "¦»");
    } else {
      // Where a line end is a token, only more of the program moves a mistake down.
      String whole = words.join(tokens);
      String above = whole.repeat(2 + entries.size() % 2);
      add(
          "mistakes",
          (words.read(above + whole, Stage.PARSE).isValid() ? above : "")
              + text
              + words.join(tokens.subList(done, tokens.size())));
    }
  }

  private boolean stopsAt(String head, String tail) {
    Reading reading = words.read(head + tail, Stage.PARSE);
    return reading.failedStage() == Stage.PARSE
        && reading.errors().get(0).span().start() == head.length();
  }
}
