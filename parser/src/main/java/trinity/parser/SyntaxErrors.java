package trinity.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Spelling;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/**
 * Words a syntax error by what the parser found and what it expected, which is true of any grammar.
 */
final class SyntaxErrors {
  private static final Text END_OF_FILE = Text.of("the end of the file");

  private final Grammar<?> grammar;
  private final Impasse impasse;
  private final Nesting nesting;
  private final @Nullable Token found;
  private final @Nullable Token previous;

  SyntaxErrors(Grammar<?> grammar, Impasse impasse, Nesting nesting) {
    this.grammar = grammar;
    this.impasse = impasse;
    this.nesting = nesting;
    this.found = impasse.token(0);
    this.previous = impasse.token(-1);
  }

  /**
   * Adds the token and what could have stood there, which listings and graders go by. The facts
   * {@code token} and {@code kind} are empty at the end of the file.
   */
  Diagnostic withFacts(Diagnostic error) {
    List<String> expected = new ArrayList<>();
    for (TokenKind kind : impasse.expected()) {
      expected.add(kind.name());
    }
    if (impasse.acceptsEndOfFile()) {
      expected.add("EOF");
    }
    return error
        .expecting(expected)
        .withFact("token", impasse.place(), found == null ? "" : found.text())
        .withFact("kind", found == null ? "" : found.kind().name());
  }

  /** The plain error, with help if a name is nearly one of the keywords that could stand there. */
  Diagnostic withNearestKeyword() {
    Diagnostic empty = emptyProgram();
    if (empty != null) {
      return empty;
    }
    List<String> keywords =
        impasse.expected().stream()
            .filter(kind -> kind.role() == TokenKind.Role.KEYWORD)
            .map(TokenKind::spelling)
            .toList();
    String meant =
        found != null && found.kind().role() == TokenKind.Role.NAME
            ? Spelling.closest(found.text(), keywords)
            : null;
    return meant == null
        ? unexpectedToken()
        : unexpectedToken().help(Text.of("did you mean %s?", Wording.quote(meant)));
  }

  @Nullable Diagnostic emptyProgram() {
    if (found != null || previous != null) {
      return null;
    }
    return Diagnostic.of(
            CommonCode.EMPTY_PROGRAM, impasse.place(), Text.of("there is no program in this file"))
        .note(Text.of("a program starts with %s", expectation()));
  }

  Diagnostic unexpectedToken() {
    Diagnostic error =
        Diagnostic.of(
            CommonCode.UNEXPECTED_TOKEN,
            impasse.place(),
            Text.of("expected %s, found %s", expectation(), describeFound()));
    Token opener = nesting.innermost();
    if (opener != null && (found == null || closesSomething(found.kind()))) {
      error = error.label(opener, Text.of("inside this %s", Wording.quote(opener.text())));
    }
    if (found != null && found.kind().role() == TokenKind.Role.KEYWORD && expectsOnlyAName()) {
      // In `function` and then `program`, the keyword is right and the name is what is missing.
      boolean isMeantAsKeyword =
          previous != null && !impasse.isMendedBy(0, 1, impasse.expected().get(0));
      error =
          isMeantAsKeyword
              ? error.help(
                  Text.of(
                      "finish or remove the %s of line %s",
                      Wording.quote(impasse.text(-1)), requireNonNull(previous).line()))
              : error.note(
                  Text.of(
                      "%s is a reserved word, so it cannot be a name",
                      Wording.quote(found.text())));
    }
    return error;
  }

  private boolean closesSomething(TokenKind kind) {
    return grammar.kinds().stream().anyMatch(opener -> grammar.closerOf(opener) == kind);
  }

  private boolean expectsOnlyAName() {
    return impasse.expected().stream()
        .map(TokenKind::role)
        .toList()
        .equals(List.of(TokenKind.Role.NAME));
  }

  Text describeFound() {
    if (found == null) {
      return END_OF_FILE;
    }
    // A language may make a token of a line end, which cannot be quoted.
    return found.text().isBlank()
        ? found.kind().describe()
        : Text.verbatim(Wording.quote(found.text()));
  }

  /** The expected tokens in words. A phrase stands in only where all of its tokens are expected. */
  private Text expectation() {
    List<TokenKind> expected = impasse.expected();
    List<TokenKind> unnamed = new ArrayList<>(expected);
    List<Text> choices = new ArrayList<>();
    for (Grammar.Phrase phrase : grammar.phrases()) {
      if (expected.containsAll(phrase.kinds()) && unnamed.removeAll(phrase.kinds())) {
        choices.add(phrase.name());
      }
    }
    unnamed.forEach(kind -> choices.add(kind.describe()));
    if (impasse.acceptsEndOfFile()) {
      choices.add(END_OF_FILE);
    }
    return Text.either(choices);
  }
}
