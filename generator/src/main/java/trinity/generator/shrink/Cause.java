package trinity.generator.shrink;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import trinity.generator.Reading;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.toolkit.Stage;

/**
 * What a program is made of, as far as that could be why an implementation fails on it. A shrunken
 * program holds little else, so two that have the same parts are taken to show one fault.
 *
 * @param ending how the reference ends
 */
record Cause(String ending, Set<String> parts) {
  /**
   * Takes a program apart.
   *
   * @param alike groups of tokens that count as one
   * @param frame the tokens that any program has
   */
  static Cause of(Reading reading, Stage stage, List<List<String>> alike, Set<String> frame) {
    Set<String> parts = new HashSet<>();
    int end = 0;
    for (Token token : reading.tokens()) {
      TokenKind.Role role = token.kind().role();
      if (stage == Stage.LEX) {
        addLayout(parts, reading.text().substring(end, token.start()));
      }
      if (!role.variesInText()) {
        parts.add(
            alike.stream()
                .filter(group -> group.contains(token.text()))
                .map(group -> group.get(0))
                .findFirst()
                .orElse(token.text()));
      } else if (stage == Stage.LEX && role != TokenKind.Role.NAME) {
        parts.add(role.name());
      }
      end = token.end();
    }
    parts.removeAll(frame);
    return new Cause(Traits.endingOf(reading), parts);
  }

  private static void addLayout(Set<String> parts, String gap) {
    for (String blanks : List.of("\n", "\t", "  ")) {
      if (gap.contains(blanks)) {
        parts.add(blanks);
      }
    }
    if (!gap.isBlank()) {
      parts.add("a comment");
    }
  }

  /** Whether a program with the other cause may well fail for this one. */
  boolean explains(Cause other) {
    // A valid program with no parts would otherwise explain every valid one.
    boolean isBare = parts.isEmpty() && ending.isEmpty();
    return ending.equals(other.ending)
        && (isBare ? other.parts.isEmpty() : other.parts.containsAll(parts));
  }
}
