package trinity.generator.derived;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Symbol;
import trinity.automata.regex.Dfa;
import trinity.generator.Reading;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.lexer.TokenKind.Role;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;
import trinity.toolkit.loaded.LoadedDefinition;

/** Writes a loaded language's tokens and comments as text. */
final class Words {
  private final LanguageFile language;
  private final LoadedDefinition definition;
  private final Map<String, TokenKind> kinds = new LinkedHashMap<>();
  private final Map<List<String>, String> samples = new HashMap<>();

  Words(LanguageFile language) {
    this.language = language;
    this.definition = language.definition();
    definition.grammar().kinds().forEach(kind -> kinds.put(kind.name(), kind));
  }

  TokenKind kindOf(Symbol terminal) {
    return requireNonNull(kinds.get(terminal.name()));
  }

  List<TokenKind> kinds(Predicate<TokenKind> test) {
    return kinds.values().stream().filter(test).toList();
  }

  List<TokenKind> withRole(Role role) {
    return kinds(kind -> kind.role() == role);
  }

  boolean lineEndsAreTokens() {
    return !read("\n", Stage.LEX).tokens().isEmpty();
  }

  Reading read(String text, Stage stage) {
    return Reading.of(language, text, stage);
  }

  /**
   * A token of a kind that is as like a model as can be: {@code x} gives {@code X} or {@code "x"}.
   */
  String like(TokenKind kind, String model) {
    if (!kind.role().variesInText()) {
      return kind.spelling();
    }
    return samples.computeIfAbsent(
        List.of(kind.name(), model),
        any -> {
          String last = model.substring(model.length() - 1);
          return Stream.of(
                  model, model.toUpperCase(Locale.ROOT), last, last.toUpperCase(Locale.ROOT))
              .map(inside -> requireNonNullElse(frameOf(kind, inside), "").replace("…", inside))
              .filter(text -> !text.isEmpty())
              // What a frame adds to a name or a number must not be more of the same, as in `ax`.
              .min(
                  Comparator.comparing(
                      text -> kind.role() != Role.STRING && lettersIn(text) > model.length()))
              .orElseGet(() -> requireNonNull(definition.spellings().shortest(ruleOf(kind))));
        });
  }

  private static long lettersIn(String text) {
    return text.chars().filter(Character::isLetterOrDigit).count();
  }

  /** The shortest token of a kind that holds a text, with {@code …} in its place; or null. */
  @Nullable String frameOf(TokenKind kind, String inside) {
    return definition.spellings().around(inside, ruleOf(kind));
  }

  /** Tokens of a kind that between them take each turn of its pattern. */
  List<String> turnsOf(TokenKind kind) {
    return definition.spellings().alongEachEdge(ruleOf(kind)).stream()
        .filter(text -> text.matches("[ -~]+"))
        .toList();
  }

  private int ruleOf(TokenKind kind) {
    return definition.dfa().rules().stream().map(Dfa.Rule::action).toList().indexOf(kind.name());
  }

  /** Each sort of comment, with {@code …} for its text. One that runs to a line's end has that. */
  List<String> comments() {
    List<String> frames = new ArrayList<>();
    for (int rule : definition.comments()) {
      String frame = definition.spellings().around(" a note ", rule);
      if (frame != null) {
        boolean takesTheLine =
            definition.spellings().ruleOf(frame.replace("…", " a note ") + " more") == rule;
        frames.add(takesTheLine ? frame + "\n" : frame);
      }
    }
    return frames;
  }

  /** Characters that are an error wherever they stand; those of a keyboard first. */
  List<String> strays() {
    return "?@`!#$&~^|\\¿¬§"
        .chars()
        .mapToObj(Character::toString)
        .filter(character -> definition.spellings().startsNothing(character))
        .toList();
  }

  /** Puts blanks between tokens, but not before punctuation, where that makes no other token. */
  String join(List<String> tokens) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < tokens.size(); at++) {
      String before = at == 0 ? "\n" : tokens.get(at - 1);
      String token = tokens.get(at);
      boolean isTight =
          (token.matches("[,;.:)\\]]") || before.matches("[(\\[]"))
              && read(before + token, Stage.LEX).tokens().stream()
                  .map(Token::text)
                  .toList()
                  .equals(List.of(before, token));
      text.append(isTight || before.equals("\n") || token.equals("\n") ? "" : " ").append(token);
    }
    return text.toString();
  }
}
