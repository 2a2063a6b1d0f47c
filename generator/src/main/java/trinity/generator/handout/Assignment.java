package trinity.generator.handout;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static trinity.generator.handout.Markdown.block;
import static trinity.generator.handout.Markdown.cell;
import static trinity.generator.handout.Markdown.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Rank;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.automata.regex.Dfa;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.generator.Templates;
import trinity.lexer.TokenKind;
import trinity.toolkit.Format;
import trinity.toolkit.Job;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;
import trinity.toolkit.Transcript;
import trinity.toolkit.loaded.LoadedDefinition;
import trinity.toolkit.loaded.LoadedDefinition.TokenRule;

/** A draft, in Markdown, of the handout for the lexer or the parser of a language from a file. */
public final class Assignment {
  private final LanguageFile language;
  private final LoadedDefinition definition;
  private final Stage stage;
  private final Map<String, TokenKind> kinds = new HashMap<>();

  public Assignment(LanguageFile language, Stage stage) {
    this.language = language;
    this.definition = language.definition();
    this.stage = stage;
    definition.grammar().kinds().forEach(kind -> kinds.put(kind.name(), kind));
  }

  /**
   * Writes the draft.
   *
   * @param programs the instructor's examples; with none, some are chosen from the public suite
   */
  public String text(List<String> programs, MessageLocale locale) {
    Map<String, Object> tags = stage == Stage.LEX ? lexer() : parser();
    tags.put(stage.toString(), true);
    tags.put("stage", stage.toString());
    tags.put("language", language.toString());
    tags.put("extension", language.extensions().get(0));
    tags.put("examples", examples(programs.isEmpty() ? usualPrograms() : programs));
    return Templates.render("handout/assignment.md", tags, locale);
  }

  private List<String> usualPrograms() {
    WorkedExamples examples = new WorkedExamples(language, stage);
    return Stream.concat(Stream.of(examples.richest()), examples.wrong().stream()).toList();
  }

  private List<Map<String, Object>> examples(List<String> programs) {
    List<Map<String, Object>> examples = new ArrayList<>();
    for (String program : programs) {
      String file = "example-" + (examples.size() + 1) + language.extensions().get(0);
      Transcript answer =
          Job.ofText(file, program)
              .language(language)
              .stage(stage)
              .format(Format.COURSE)
              .capture("");
      examples.add(
          Map.of(
              "file",
              file,
              "isValid",
              answer.outcome().failedStage() == null,
              "program",
              block(language.toString(), program),
              "output",
              block("text", answer.output())));
    }
    return examples;
  }

  private Map<String, Object> lexer() {
    Map<String, Object> tags = new HashMap<>();
    List<TokenRule> rules = definition.tokenRules();
    tags.put(
        "tokens", rules.stream().filter(rule -> rule.error().isEmpty()).map(this::rowOf).toList());
    List<Map<String, Text>> forbidden = new ArrayList<>();
    for (TokenRule rule : rules) {
      if (!rule.error().isEmpty()) {
        forbidden.add(Map.of("text", matching(rule), "message", cell(rule.error())));
      } else if (rule.max() != null) {
        forbidden.add(
            Map.of(
                "text",
                Text.of("is a %s above %s", cell(rule.key()), rule.max()),
                "message",
                cell("this number is larger than " + rule.max())));
      }
    }
    tags.put("forbidden", forbidden);
    tags.put("forbids", !forbidden.isEmpty());
    List<Dfa.Rule> all = definition.dfa().rules();
    tags.put(
        "comments",
        definition.comments().stream()
            .map(rule -> code(all.get(rule).pattern()))
            .reduce((one, other) -> Text.either(List.of(one, other)))
            .orElse(Text.EMPTY));
    // The last rule takes any other character, and the blanks come just before it.
    tags.put("blanks", code(all.get(all.size() - 2).pattern()));
    List<Map<String, Text>> forms =
        new ArrayList<>(List.of(formOf(Text.of("A keyword or a symbol"), "token")));
    kinds.values().stream()
        .map(Assignment::roleOf)
        .filter(role -> !role.isEmpty())
        .distinct()
        .sorted()
        .forEach(role -> forms.add(formOf(subjectOf(role), role)));
    tags.put("forms", forms);
    tags.put("showsInside", forms.toString().contains("{inside}"));
    tags.put("separator", Markdown.spacing(definition.course().form("separator")));
    addForms(tags, "unexpected-character", "forbidden-text");
    return tags;
  }

  private Map<String, Text> rowOf(TokenRule rule) {
    return Map.of(
        "kind",
        cell(rule.key()),
        "text",
        rule.isFixed() ? cell(rule.written()) : matching(rule),
        "role",
        switch (roleOf(kindOf(rule.key()))) {
          case "name" -> Text.inContext("the role of a token", "name");
          case "number" -> Text.inContext("the role of a token", "number");
          case "string" -> Text.inContext("the role of a token", "string");
          default -> Text.EMPTY;
        });
  }

  private static Text matching(TokenRule rule) {
    return Text.inContext("the text of a token, in a handout", "matches %s", cell(rule.written()));
  }

  private static Text subjectOf(String role) {
    return switch (role) {
      case "name" -> Text.of("A name");
      case "number" -> Text.of("A number");
      default -> Text.of("A string");
    };
  }

  private static String roleOf(TokenKind kind) {
    return kind.role().variesInText() ? kind.role().name().toLowerCase(Locale.ROOT) : "";
  }

  private TokenKind kindOf(String key) {
    return requireNonNull(kinds.get(key), key);
  }

  private Map<String, Text> formOf(Text subject, String key) {
    return Map.of("subject", subject, "form", cell(definition.course().form(key)));
  }

  private void addForms(Map<String, Object> tags, String... keys) {
    for (String key : keys) {
      tags.put(key, code(definition.course().form(key)));
    }
  }

  private Map<String, Object> parser() {
    Grammar grammar = definition.rules();
    Map<String, Object> tags = new HashMap<>();
    tags.put("grammar", block("text", grammar.source().text().strip()));
    tags.put("start", code(grammar.start().name()));
    tags.put("ranks", grammar.ranks().stream().map(this::rowOf).toList());
    tags.put("hasRanks", !grammar.ranks().isEmpty());
    tags.put(
        "operators",
        listOf(
            grammar.rules().stream()
                .filter(rule -> definition.operations().operatorOf(rule) >= 0)
                .map(Rule::label)));
    tags.put("unlisted", listOf(definition.course().unlisted().stream()));
    tags.put("indent", Markdown.spacing(definition.course().form("indent")));
    addForms(tags, "node", "leaf", "unexpected-token", "unexpected-end");
    return tags;
  }

  private static Text listOf(Stream<String> labels) {
    return Text.join(", ", labels.distinct().map(Markdown::code).toList());
  }

  /** The tokens of a rank, and the alternatives to which {@code %prec} lends it. */
  private Map<String, Object> rowOf(Rank rank) {
    Grammar grammar = definition.rules();
    Stream<String> own =
        grammar.terminals().stream()
            .filter(terminal -> rank.equals(terminal.rank()))
            .map(this::spellingOf);
    Stream<String> lent =
        grammar.rules().stream()
            .filter(rule -> rank.equals(rule.rank()) && !rule.body().contains(rule.rankedAs()))
            .map(rule -> rule.body().stream().map(this::spellingOf).collect(joining(" ")));
    // `%nonassoc` also settles a dangling `else`, and then forbids nothing.
    boolean ranksAnInfix =
        grammar.rules().stream()
            .anyMatch(
                rule ->
                    rank.equals(rule.rank())
                        && rule.body().size() == 3
                        && definition.operations().isOperand(rule.head()));
    return Map.of(
        "level",
        rank.level() + 1,
        "members",
        Text.join(", ", Stream.concat(own, lent).map(Markdown::cell).toList()),
        "grouping",
        switch (rank.grouping()) {
          case LEFT -> Text.inContext("how a chain groups", "to the left");
          case RIGHT -> Text.inContext("how a chain groups", "to the right");
          default ->
              ranksAnInfix
                  ? Text.of("not at all: a chain is a syntax error")
                  : Text.of("as the rules say; the level only settles a choice between them");
        });
  }

  private String spellingOf(Symbol symbol) {
    TokenKind kind = symbol.isTerminal() ? kindOf(symbol.name()) : null;
    return kind == null || kind.role().variesInText() ? symbol.name() : kind.spelling();
  }
}
