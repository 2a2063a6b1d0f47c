package trinity.generator.starter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import trinity.core.Position;
import trinity.core.Source;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.toolkit.pipeline.Definition;

/** What the templates say of a language's kinds of token, all of it from the definition. */
final class TokenTags {
  private static final int TERMINALS_IN_A_LINE = 5;

  private TokenTags() {}

  /**
   * The tags {@code kinds} and {@code terminalLines}.
   *
   * @param form the listing's line for a token, in which {@code {label}} names its kind
   */
  static Map<String, Object> of(Definition<?, ?> definition, String form) {
    List<TokenKind> kinds = definition.grammar().kinds();
    List<Map<String, Object>> entries = new ArrayList<>();
    for (TokenKind kind : kinds) {
      boolean isPlain = kind.role() == TokenKind.Role.KEYWORD || kind.role().variesInText();
      entries.add(
          Map.of(
              "name",
              kind.name(),
              "label",
              StarterSheet.quoted(label(definition, kind, form)),
              "spelling",
              isPlain ? "" : kind.spelling(),
              "last",
              entries.size() == kinds.size() - 1));
    }
    return Map.of(
        "kinds", entries, "terminalLines", inLines(kinds.stream().map(TokenKind::name).toList()));
  }

  static List<String> inLines(List<String> names) {
    List<String> lines = new ArrayList<>();
    for (int first = 0; first < names.size(); first += TERMINALS_IN_A_LINE) {
      int end = Math.min(first + TERMINALS_IN_A_LINE, names.size());
      lines.add(String.join(", ", names.subList(first, end)));
    }
    return lines;
  }

  /** The part of the course's line for such a token that the form leaves open. */
  private static String label(Definition<?, ?> definition, TokenKind kind, String form) {
    String text = kind.role().variesInText() ? "{text}" : kind.spelling();
    Token token = new Token(kind, new Source("token", text), 0, text.length());
    String line = definition.course().token(token, new Position(1, 1));
    String[] around = form.replaceAll("\\{line}|\\{column}", "1").split("\\{label}", -1);
    return line.substring(around[0].length(), line.length() - around[1].length());
  }
}
