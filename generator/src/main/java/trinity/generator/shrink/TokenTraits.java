package trinity.generator.shrink;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trinity.core.Code;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.generator.Profile;
import trinity.generator.Reading;
import trinity.generator.shrink.Trait.Sort;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.toolkit.Stage;

/** The traits of a program's text: its tokens, and what lies between them. */
final class TokenTraits {
  private static final Pattern ESCAPE = Pattern.compile("\\\\.");

  private static final Map<String, Pattern> OF_A_NAME =
      patterns(
          "with a digit",
          "[0-9]",
          "with an underscore",
          "_",
          "with a capital",
          "\\p{Lu}",
          "that starts with a capital",
          "^\\p{Lu}",
          "of several letters",
          "..",
          "that is long",
          ".{9}");
  private static final Map<String, Pattern> OF_A_NUMBER =
      patterns(
          "with a point",
          "\\.",
          "that ends with its point",
          "\\.$",
          "with a leading zero",
          "^0[0-9]",
          "that is zero",
          "^[0.]+$",
          "of several digits",
          "[0-9]{2}",
          "that is huge",
          "[0-9]{10}");
  private static final Map<String, Pattern> OF_A_STRING =
      patterns(
          "with an escape",
          "\\\\",
          "that is empty",
          "^..$",
          "with a blank",
          "\\s",
          "beyond ASCII",
          "[^\\x00-\\x7F]",
          "with a sign",
          ".[!-/:-@&&[^\"']].");
  private static final Map<String, Pattern> OF_A_GAP =
      patterns(
          "a line end",
          "\n",
          "an empty line",
          "\n\\s*\n",
          "a tab",
          "\t",
          "a carriage return",
          "\r",
          "several blanks",
          "  ",
          "a comment",
          "\\S",
          "a comment of several lines",
          "\\S.*\n\\s*\\S",
          "a comment beyond ASCII",
          "[^\\x00-\\x7F]",
          "a comment that ends the file",
          "\\S *\\z");

  /** So many symbols that start alike are a family, such as {@code .+.} and {@code .*.}. */
  private static final int FAMILY = 4;

  private final Stage stage;
  private final List<String> symbols;
  private final List<String> keywords;

  TokenTraits(Profile profile, Stage stage) {
    this.stage = stage;
    keywords = profile.keywords();
    symbols = profile.symbols();
  }

  private static Map<String, Pattern> patterns(String... namesAndPatterns) {
    Map<String, Pattern> patterns = new HashMap<>();
    for (int at = 0; at < namesAndPatterns.length; at += 2) {
      patterns.put(namesAndPatterns[at], Pattern.compile(namesAndPatterns[at + 1]));
    }
    return patterns;
  }

  void addTo(Set<Trait> found, Reading reading) {
    Token before = null;
    Set<Integer> linesWithAString = new HashSet<>();
    for (Token token : reading.tokens()) {
      found.add(new Trait(Sort.CONSTRUCT, nameOf(token)));
      found.add(new Trait(Sort.DETAIL, "some " + token.kind().role()));
      detailsOf(token)
          .forEach(detail -> found.add(new Trait(Sort.DETAIL, nameOf(token) + " " + detail)));
      String initial = token.text().substring(0, Math.min(1, token.text().length()));
      if (symbols.contains(token.text())
          && symbols.stream().filter(each -> each.startsWith(initial)).count() >= FAMILY) {
        found.add(new Trait(Sort.DETAIL, "a symbol that starts with " + initial));
      }
      if (token.kind().role() == TokenKind.Role.STRING && !linesWithAString.add(token.line())) {
        found.add(new Trait(Sort.DETAIL, "two strings on a line"));
      }
      if (before != null && stage == Stage.LEX && before.end() == token.start()) {
        found.add(new Trait(Sort.PAIR, nameOf(before) + " touches " + nameOf(token)));
        found.add(new Trait(Sort.PAIR, nameOf(before) + " touches a token"));
        found.add(new Trait(Sort.PAIR, "a token touches " + nameOf(token)));
      }
      before = token;
    }
    addLayout(found, reading);
  }

  /** What lies before a token or a bad character moves its place. What comes last moves nothing. */
  private static void addLayout(Set<Trait> found, Reading reading) {
    List<Span> marks =
        Stream.concat(
                reading.tokens().stream().map(Token::span),
                reading.errors().stream()
                    .filter(error -> error.code().category() == Code.Category.LEXICAL)
                    .map(Diagnostic::span))
            .sorted(Comparator.comparingInt(Span::start))
            .toList();
    int end = 0;
    for (Span mark : marks) {
      String gap = reading.text().substring(Math.min(end, mark.start()), mark.start());
      found.add(new Trait(Sort.LAYOUT, end == 0 ? "some text" : "more text"));
      matching(OF_A_GAP, gap)
          .filter(name -> !name.endsWith("file"))
          .forEach(
              name -> {
                found.add(new Trait(Sort.LAYOUT, name));
                found.add(new Trait(Sort.LAYOUT, "text after " + name));
              });
      if (mark.start() > 0 && reading.text().charAt(mark.start() - 1) != '\n') {
        found.add(new Trait(Sort.LAYOUT, "text past the first column"));
      }
      end = Math.max(end, mark.end());
    }
    matching(OF_A_GAP, reading.text().substring(end).replaceFirst("^\n$", ""))
        .forEach(name -> found.add(new Trait(Sort.LAYOUT, name)));
  }

  private static String nameOf(Token token) {
    return token.kind().role().variesInText() ? token.kind().name() : token.text();
  }

  private Stream<String> detailsOf(Token token) {
    String text = token.text();
    return switch (token.kind().role()) {
      case NAME -> Stream.concat(matching(OF_A_NAME, text), likenessToKeywords(text));
      case NUMBER -> matching(OF_A_NUMBER, text);
      case STRING ->
          Stream.concat(
              matching(OF_A_STRING, text),
              ESCAPE.matcher(text).results().map(escape -> "with " + escape.group()));
      default -> Stream.empty();
    };
  }

  private Stream<String> likenessToKeywords(String name) {
    List<String> likeness = new ArrayList<>();
    for (String keyword : keywords) {
      if (name.equalsIgnoreCase(keyword)) {
        likeness.add("that is a keyword but for its case");
      } else if (name.startsWith(keyword)) {
        likeness.add("that starts with a keyword");
        likeness.add("that starts with " + keyword);
        likeness.add(
            Character.isLetter(name.charAt(keyword.length()))
                ? "with a letter after a keyword"
                : "with a digit after a keyword");
      }
    }
    return likeness.stream();
  }

  private static Stream<String> matching(Map<String, Pattern> patterns, String text) {
    return patterns.entrySet().stream()
        .filter(each -> each.getValue().matcher(text).find())
        .map(Map.Entry::getKey);
  }
}
