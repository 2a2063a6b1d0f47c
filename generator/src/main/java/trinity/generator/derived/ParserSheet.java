package trinity.generator.derived;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import trinity.automata.grammar.Derivation;
import trinity.automata.grammar.Rule;
import trinity.core.text.Text;
import trinity.generator.Profile;
import trinity.generator.Seeds;
import trinity.generator.Sheet;
import trinity.lexer.TokenKind;
import trinity.toolkit.Stage;

/**
 * The written cases of a loaded language's parser. A construct that holds instructions is a topic,
 * as {@code While} is; the simpler ones of a rule share one.
 */
final class ParserSheet {
  private static final int FEWEST_CASES = 6;
  private static final int MOST_VARIANTS = 16;

  /** How many more tokens than needed may surround a case, in one of three. */
  private static final int SPARE = 6;

  private static final String PROGRAMS = "programs";

  /** No written sheet has these topics. As texts, they have a label in each catalogue. */
  private static final String OPERANDS = Text.inContext("topic", "operands").toString();

  private static final String PARENTHESES = Text.inContext("topic", "parentheses").toString();
  private static final List<String> OF_OPERATORS =
      List.of("precedence", "associativity", "unary-operators");
  private static final List<String> LAST = List.of("positions", "earlier-errors", "random");

  private final Words words;
  private final Phrases phrases;
  private final SheetWriter sheet;
  private final Random random = Seeds.random(0);
  private final Mistakes mistakes;

  ParserSheet(Words words, Phrases phrases) {
    this.words = words;
    this.phrases = phrases;
    this.sheet = new SheetWriter(words, Stage.PARSE);
    this.mistakes = new Mistakes(words, phrases, random);
  }

  /** Takes some random programs, and three operands and a number. */
  Sheet sheet(List<String> randomPrograms, List<String> leaves) {
    Map<String, List<Rule>> topics = new LinkedHashMap<>(Map.of(PROGRAMS, new ArrayList<>()));
    phrases.rules().stream()
        .filter(this::isConstruct)
        .forEach(rule -> topics.computeIfAbsent(topicOf(rule), any -> new ArrayList<>()).add(rule));
    // A choice of single words, such as the types, is tested in the constructs that hold it.
    topics
        .entrySet()
        .removeIf(
            topic ->
                !List.of(PROGRAMS, OPERANDS).contains(topic.getKey())
                    && topic.getValue().stream()
                        .allMatch(
                            rule -> rule.body().size() == 1 && rule.body().get(0).isTerminal()));
    addEnds();
    topics.forEach(this::addTopic);
    addParentheses(leaves);
    List<String> framed =
        phrases.frames(false).stream().map(frame -> frame.replace("…", leaves.get(0))).toList();
    sheet.open("operators");
    OF_OPERATORS.forEach(topic -> sheet.needsLike(topic, framed, 2));
    addPositions();
    sheet.needsLike("random", randomPrograms, 4);
    return sheet.sheet();
  }

  private boolean isConstruct(Rule rule) {
    boolean handsOn = rule.body().size() == 1 && !rule.body().get(0).isTerminal();
    return !rule.label().isEmpty()
        || rule.head() == phrases.grammar().start()
        || (phrases.isExpression(rule.head()) && !handsOn);
  }

  private String topicOf(Rule rule) {
    if (phrases.isOperator(rule)) {
      return "operators";
    } else if (phrases.isExpression(rule.head())) {
      return OPERANDS;
    } else if (rule.head() == phrases.grammar().start()) {
      return PROGRAMS;
    }
    String name = Profile.asFileName(isCompound(rule) ? rule.label() : rule.head().name());
    return OF_OPERATORS.contains(name) || LAST.contains(name) ? name + "-rules" : name;
  }

  private boolean isCompound(Rule rule) {
    return Variants.of(rule, phrases, random).stream()
        .anyMatch(variant -> variant.children().stream().anyMatch(this::holdsAConstruct));
  }

  private boolean holdsAConstruct(Derivation tree) {
    Rule rule = tree.rule();
    return rule != null
        && !phrases.isExpression(rule.head())
        && ((!rule.label().isEmpty() && rule.body().size() > 1)
            || tree.children().stream().anyMatch(this::holdsAConstruct));
  }

  private void addTopic(String topic, List<Rule> rules) {
    for (Rule rule : rules) {
      List<Derivation> variants = Variants.of(rule, phrases, random);
      int added = 0;
      for (int at = 0; at < variants.size() && added < MOST_VARIANTS; at++) {
        added +=
            addCase(
                    topic,
                    variants.get(at),
                    sheet.validCases(topic) % 3 == 2 && !phrases.isExpression(rule.head())
                        ? SPARE
                        : 0,
                    at == 0)
                ? 1
                : 0;
      }
    }
    for (int turn = 0;
        turn < 10 * FEWEST_CASES && !rules.isEmpty() && sheet.validCases(topic) < FEWEST_CASES;
        turn++) {
      addCase(topic, phrases.by(rules.get(turn % rules.size()), random), SPARE, false);
    }
    if (sheet.cases(topic) < FEWEST_CASES && !List.of(PROGRAMS, "operators").contains(topic)) {
      sheet.open(topic);
      sheet.merge(topic, PROGRAMS);
    }
  }

  private boolean addCase(String topic, Derivation construct, int spare, boolean withMistakes) {
    Rule rule = requireNonNull(construct.rule());
    Derivation program = phrases.program(construct, spare, random);
    List<String> tokens = phrases.tokensOf(program, false);
    String name =
        !rule.label().isEmpty()
            ? rule.label()
            : rule.body().isEmpty() ? "empty" : rule.body().get(0).name();
    List<String> twins =
        mistakes.twinsOf(construct, program, withMistakes && !phrases.isOperator(rule));
    return sheet.add(topic, Profile.asFileName(name), words.join(tokens), twins);
  }

  /** A program of at least so many tokens, unless the grammar seems to have none. */
  private List<String> program(int tokens) {
    List<Rule> rules = phrases.rules().stream().filter(phrases::isListed).toList();
    List<String> program = List.of();
    for (int turn = 0; turn < 100 && program.size() < tokens; turn++) {
      List<String> other =
          phrases.tokensOf(
              phrases.program(
                  phrases.by(Seeds.pick(rules.isEmpty() ? phrases.rules() : rules, random), random),
                  turn / 10,
                  random),
              false);
      program = other.size() > program.size() && sheet.isValid(words.join(other)) ? other : program;
    }
    return program;
  }

  private void addEnds() {
    String text = words.join(program(1));
    sheet.add(PROGRAMS, "not-empty", text, List.of(""));
    sheet.add(PROGRAMS, "nothing-follows", text, List.of(text + " " + text));
  }

  private void addParentheses(List<String> leaves) {
    List<String> frames = phrases.frames(false);
    List<String> signs = phrases.infixSigns();
    List<String> shapes =
        List.of(
            "(%1$s %4$s %2$s) %5$s %3$s",
            "%1$s %5$s (%2$s %4$s %3$s)", "%1$s %4$s (%2$s %4$s %3$s)", "((%1$s))");
    for (int turn = 0; turn < 2 * shapes.size() && !signs.isEmpty() && !frames.isEmpty(); turn++) {
      String expression =
          String.format(
              Locale.ROOT,
              shapes.get(turn % shapes.size()),
              leaves.get(0),
              leaves.get(1),
              leaves.get(2),
              signs.get((signs.size() * 2 / 3 + turn) % signs.size()),
              signs.get(signs.size() - 1));
      sheet.add(PARENTHESES, "group", frames.get(turn % frames.size()).replace("…", expression));
    }
  }

  private void addPositions() {
    String comment =
        words.comments().stream().findFirst().orElse("").replace("…", " a note ").strip();
    Map<String, String> layouts = new LinkedHashMap<>();
    layouts.put("after-a-comment", comment + "\n◁\n  ▷\n");
    layouts.put("after-blank-lines", "\n◁\n\n\n  ▷\n");
    layouts.put("along-a-line", "◁     ▷\n");
    layouts.put("on-the-first-line", "  ◁ ▷\n\n");
    layouts.forEach(
        (name, layout) -> {
          List<String> tokens = program(5);
          int middle = (tokens.size() + 1) / 2;
          // Where a line end is a token, none can be added.
          String start =
              (words.lineEndsAreTokens() ? layout.replace('\n', ' ').stripTrailing() : layout)
                  .replace("◁", words.join(tokens.subList(0, middle)));
          String rest = words.join(tokens.subList(middle, tokens.size()));
          String valid = start.replace("▷", rest);
          List<String> wrong =
              words.kinds(kind -> !kind.role().variesInText()).stream()
                  .sorted(Comparator.comparing(kind -> kind.role() == TokenKind.Role.KEYWORD))
                  .map(kind -> start.replace("▷", kind.spelling() + " " + rest))
                  .filter(text -> words.read(text, Stage.PARSE).failedStage() == Stage.PARSE)
                  .limit(1)
                  .toList();
          sheet.add("positions", name, valid, wrong);
          sheet.add(
              "earlier-errors",
              "lexical",
              valid,
              words.strays().stream()
                  .limit(1)
                  .map(stray -> start.replace("▷", stray + " " + rest))
                  .toList());
        });
  }
}
