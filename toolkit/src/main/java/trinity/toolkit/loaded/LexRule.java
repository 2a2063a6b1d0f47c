package trinity.toolkit.loaded;

import org.jspecify.annotations.Nullable;
import trinity.lexer.TokenKind;

/**
 * One rule of a loaded lexer. With neither a token nor an error, its match is skipped.
 *
 * @param written the pattern or the fixed text, as the file has it
 * @param key the token's or the error's; empty for what is skipped
 * @param role null unless the file gives one
 * @param error the message for text that the language forbids; otherwise empty
 * @param max the largest number that it takes, if there is one
 */
record LexRule(
    TomlKeys.Quoted written,
    boolean isFixed,
    String key,
    TokenKind.@Nullable Role role,
    String error,
    @Nullable Long max) {
  static LexRule skipping(TomlKeys.Quoted pattern) {
    return new LexRule(pattern, false, "", null, "", null);
  }

  boolean makesToken() {
    return !key.isEmpty() && error.isEmpty();
  }

  /** As a regular expression. */
  String pattern() {
    return isFixed
        ? written
            .value()
            .replaceAll("[\\\\|()\\[\\]{}*+?.^$]", "\\\\$0")
            .replace("\n", "\\n")
            .replace("\t", "\\t")
            .replace("\r", "\\r")
            .replace("ε", "[ε]")
            .replace("∅", "[∅]")
        : written.value();
  }
}
