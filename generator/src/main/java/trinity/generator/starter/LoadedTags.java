package trinity.generator.starter;

import static java.util.stream.Collectors.joining;
import static trinity.generator.starter.StarterSheet.quoted;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import trinity.generator.Reading;
import trinity.generator.handout.SmallProgram;
import trinity.lexer.TokenKind;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;
import trinity.toolkit.loaded.LoadedDefinition;

/** What the templates say of a language from a file, which has no {@code starter.txt}. */
final class LoadedTags {
  private static final List<String> FORMS =
      List.of(
          "token",
          "name",
          "number",
          "string",
          "separator",
          "node",
          "leaf",
          "indent",
          "unexpected-character",
          "forbidden-text",
          "unexpected-token",
          "unexpected-end");

  private final LanguageFile language;
  private final LoadedDefinition definition;
  private final List<TokenKind> kinds;
  private final Identifiers names;

  private LoadedTags(LanguageFile language) {
    this.language = language;
    definition = language.definition();
    kinds = definition.grammar().kinds();
    names = new Identifiers(kinds);
  }

  static Map<String, Object> of(LanguageFile language, Stage stage) {
    LoadedTags maker = new LoadedTags(language);
    Map<String, Object> tags = new HashMap<>(stage == Stage.LEX ? maker.lexer() : maker.parser());
    tags.put("loaded", true);
    tags.put("Language", language.toString());
    tags.put("kinds", maker.kinds.stream().map(maker::entryOf).toList());
    tags.put(
        "terminalLines", TokenTags.inLines(maker.kinds.stream().map(maker.names::of).toList()));
    tags.put("forms", FORMS.stream().map(maker::constantOf).toList());
    return tags;
  }

  private Map<String, Object> entryOf(TokenKind kind) {
    boolean isLeaf = kind.role().variesInText();
    return Map.of(
        "name",
        names.of(kind),
        "label",
        quoted(kind.name()),
        "role",
        isLeaf ? kind.role().name().toLowerCase(Locale.ROOT) : "",
        // Quoted, since Java reads escapes even in a comment.
        "spelling",
        isLeaf ? "" : quoted(kind.spelling()),
        "last",
        kind.ordinal() == kinds.size() - 1);
  }

  private Map<String, String> constantOf(String form) {
    return Map.of(
        "name", form.toUpperCase(Locale.ROOT).replace('-', '_'),
        "text", quoted(definition.course().form(form)));
  }

  /** The blanks and one token are done. That is a symbol if there is one, which no name hides. */
  private Map<String, Object> lexer() {
    List<String> blanks = Stream.of(" ", "\t", "\n").filter(this::isSkipped).toList();
    LoadedDefinition.TokenRule done =
        definition.tokenRules().stream()
            .filter(rule -> rule.error().isEmpty())
            .min(
                Comparator.comparing((LoadedDefinition.TokenRule rule) -> !rule.isFixed())
                    .thenComparing(rule -> !rule.shortest().matches("\\p{Punct}+")))
            .orElseThrow();
    TokenKind kind =
        kinds.stream().filter(each -> each.name().equals(done.key())).findFirst().orElseThrow();
    String text = done.shortest();
    return Map.of(
        "blanks", quoted(String.join("", blanks)),
        "blankChoices", blanks.stream().map(StarterSheet::quoted).collect(joining(" | ")),
        "done", Map.of("name", names.of(kind), "text", quoted(text), "isPartial", !done.isFixed()),
        "example",
            text + (blanks.contains(" ") ? "  " + text : "") + (blanks.contains("\n") ? "\n" : ""));
  }

  private boolean isSkipped(String text) {
    Reading reading = Reading.of(language, text, Stage.LEX);
    return reading.isValid() && reading.tokens().isEmpty();
  }

  private Map<String, Object> parser() {
    String example = SmallProgram.of(language);
    Map<String, Object> tags = new HashMap<>(new RuleTags(definition, names).of(example));
    tags.put("example", example);
    tags.put("listing", true);
    tags.put("rootKind", quoted(definition.rules().start().name()));
    tags.put(
        "unlisted",
        definition.course().unlisted().stream().map(StarterSheet::quoted).collect(joining(", ")));
    return tags;
  }
}
