package trinity.editor.textmate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trinity.core.Source;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.lexer.TokenKind.Role;
import trinity.toolkit.Language;

/**
 * A language's TextMate grammar, as maps and lists for JSON. A lexer takes the longest match and
 * TextMate the first, so whatever may start like a shorter token comes before it.
 */
final class TextMateGrammar {
  private static final Map<Role, String> SCOPES =
      Map.of(
          Role.KEYWORD, "keyword.control",
          Role.NAME, "variable.other",
          Role.NUMBER, "constant.numeric",
          Role.STRING, "string.quoted",
          Role.OPERATOR, "keyword.operator",
          Role.PUNCTUATION, "punctuation.other");

  /** A token of each role that has no spelling, for asking the lexer what may follow it. */
  private static final Map<Role, String> SAMPLES = Map.of(Role.NAME, "x", Role.NUMBER, "1");

  private final Language language;
  private final List<TokenKind> kinds;
  private final List<String> quotes;
  private final List<Map<String, ?>> patterns = new ArrayList<>();

  private TextMateGrammar(Language language, FlexRules rules) {
    this.language = language;
    this.kinds = language.definition().grammar().kinds();
    String strings = String.join("|", rules.patterns(Role.STRING));
    this.quotes =
        IntStream.rangeClosed('!', '~')
            .mapToObj(Character::toString)
            .filter(mark -> (mark + "x" + mark).matches(strings))
            .toList();
    rules.comments().forEach(this::addComment);
    for (Role role : List.of(Role.STRING, Role.NUMBER, Role.KEYWORD, Role.NAME)) {
      rules.patterns(role).forEach(pattern -> add(role, pattern, SAMPLES.getOrDefault(role, "")));
      for (TokenKind keyword : fixed(kind -> kind.role() == role)) {
        add(role, keyword.spelling() + "\\b", keyword.spelling());
      }
    }
    for (TokenKind symbol : fixed(kind -> kind.role() != Role.KEYWORD)) {
      add(symbol.role(), FlexPattern.literal(symbol.spelling()), symbol.spelling());
    }
  }

  static Map<String, ?> of(Language language, FlexRules rules) {
    return Map.of(
        "scopeName",
        scopeName(language),
        "patterns",
        new TextMateGrammar(language, rules).patterns);
  }

  static String scopeName(Language language) {
    return "source." + language;
  }

  /** Longest first. */
  private List<TokenKind> fixed(Predicate<TokenKind> wanted) {
    return kinds.stream()
        .filter(kind -> !kind.role().variesInText() && wanted.test(kind))
        .sorted(Comparator.comparingInt(kind -> -kind.spelling().length()))
        .toList();
  }

  private void addComment(FlexRules.Comment comment) {
    String closer = comment.closer();
    patterns.add(
        Map.of(
            "name",
            (closer == null ? "comment.line." : "comment.block.") + language,
            "begin",
            FlexPattern.literal(comment.opener()),
            "end",
            closer == null ? "$" : FlexPattern.literal(closer)));
  }

  /**
   * A quote may also be an operator, as in {@code m'} and {@code 'text'}. The token before decides,
   * so a token after which the lexer sees the operator takes that along.
   */
  private void add(Role role, String pattern, String sample) {
    String operators =
        quotes.stream()
            .filter(quote -> isOperatorAfter(sample, quote))
            .map(FlexPattern::literal)
            .collect(Collectors.joining("|"));
    if (operators.isEmpty()) {
      patterns.add(Map.of("name", scope(role), "match", pattern));
    } else {
      Map<String, ?> captures =
          Map.of("1", Map.of("name", scope(role)), "2", Map.of("name", scope(Role.OPERATOR)));
      String match = "(" + pattern + ")((?:[ \\t]*(?:" + operators + "))*)";
      patterns.add(Map.of("match", match, "captures", captures));
    }
  }

  private boolean isOperatorAfter(String sample, String quote) {
    Source text = new Source("", sample + " " + quote);
    List<Token> tokens = language.definition().newLexer().scan(text).tokens();
    return tokens.size() == 2 && tokens.get(1).kind().role() == Role.OPERATOR;
  }

  private String scope(Role role) {
    return SCOPES.get(role) + "." + language;
  }
}
