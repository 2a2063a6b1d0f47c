package trinity.generator.fault;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trinity.core.Diagnostic;
import trinity.generator.Profile;
import trinity.generator.Reading;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.toolkit.Stage;

/** Ways to take a program for another. Where they can, they leave every token in its place. */
final class Misreadings {
  private static final Pattern GROUP = Pattern.compile("\\$(\\d)|\\$_");

  private Misreadings() {}

  /**
   * Replaces the matches of a pattern. In the replacement {@code $1} is a group, and {@code $_} is
   * blanks in place of the match.
   *
   * @param searched the text, or one as long in which some parts are hidden
   */
  static String replace(String text, String searched, Pattern pattern, String replacement) {
    return replace(text, searched, offset -> offset, pattern, replacement);
  }

  /** The same, where the pattern sees the tokens with one space between them, however they lie. */
  static String replaceTokens(Reading reading, Pattern pattern, String replacement) {
    List<Token> tokens = reading.tokens();
    if (tokens.isEmpty()) {
      return reading.text();
    }
    int[] offsets =
        tokens.stream()
            .flatMapToInt(token -> IntStream.rangeClosed(token.start(), token.end()))
            .toArray();
    String spaced = tokens.stream().map(Misreadings::masked).collect(Collectors.joining(" "));
    return replace(reading.text(), spaced, offset -> offsets[offset], pattern, replacement);
  }

  private static String replace(
      String text, String searched, IntUnaryOperator inText, Pattern pattern, String replacement) {
    StringBuilder changed = new StringBuilder();
    int done = 0;
    for (MatchResult match : pattern.matcher(searched).results().toList()) {
      String filled =
          GROUP
              .matcher(replacement)
              .replaceAll(
                  hole -> {
                    int group = hole.group(1) == null ? 0 : Integer.parseInt(hole.group(1));
                    String part =
                        text.substring(
                            inText.applyAsInt(match.start(group)),
                            inText.applyAsInt(match.end(group)));
                    return Matcher.quoteReplacement(hole.group(1) == null ? blank(part) : part);
                  });
      changed.append(text, done, inText.applyAsInt(match.start())).append(filled);
      done = inText.applyAsInt(match.end());
    }
    return changed.append(text, done, text.length()).toString();
  }

  /** The text with its comments blank, and with underscores for what its strings hold. */
  static String codeOf(Reading reading) {
    String text = reading.text();
    StringBuilder code = new StringBuilder(blank(text));
    for (Diagnostic error : reading.errors()) {
      if (reading.failedStage() == Stage.LEX && error.hasPlace()) {
        int start = error.span().start();
        code.replace(start, error.span().end(), text.substring(start, error.span().end()));
      }
    }
    for (Token token : reading.tokens()) {
      code.replace(token.start(), token.end(), masked(token));
    }
    return code.toString();
  }

  private static String masked(Token token) {
    String text = token.text();
    boolean isQuoted = token.kind().role() == TokenKind.Role.STRING && text.matches("[\"'].+");
    return isQuoted ? '"' + "_".repeat(text.length() - 2) + '"' : text;
  }

  /** Takes each token of one spelling for another. */
  static String swap(Reading reading, String written, String taken) {
    StringBuilder text = new StringBuilder(reading.text());
    List<Token> tokens = reading.tokens();
    for (int i = tokens.size() - 1; i >= 0; i--) {
      if (tokens.get(i).text().equals(written)) {
        String padding = " ".repeat(Math.max(0, written.length() - taken.length()));
        text.replace(tokens.get(i).start(), tokens.get(i).end(), taken + padding);
      }
    }
    return text.toString();
  }

  /** Passes over some lexical errors in silence. */
  static String skip(Reading reading, Predicate<Diagnostic> isMissed) {
    StringBuilder text = new StringBuilder(reading.text());
    for (Diagnostic error : reading.errors()) {
      if (reading.failedStage() == Stage.LEX && error.hasPlace() && isMissed.test(error)) {
        int start = error.span().start();
        text.replace(start, error.span().end(), blank(text.substring(start, error.span().end())));
      }
    }
    return text.toString();
  }

  /** Takes a token for granted where the parser stops, if that makes the program parse. */
  static String supply(Profile profile, Reading reading, String token) {
    if (reading.failedStage() != Stage.PARSE) {
      return reading.text();
    }
    int place = reading.errors().get(0).placeOf("token").start();
    String text = new StringBuilder(reading.text()).insert(place, " " + token + " ").toString();
    return profile.read(text, Stage.PARSE).isValid() ? text : reading.text();
  }

  private static String blank(String text) {
    return text.replaceAll("[^\n]", " ");
  }
}
