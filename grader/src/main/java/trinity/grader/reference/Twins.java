package trinity.grader.reference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.core.Span;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.pipeline.DeepStack;

/**
 * Finds the twin of a program that fails: the same program without its mistake. The twin of {@code
 * print 1 >= true;} is {@code print 1 >= 2;}. A team that answers both alike has not seen the
 * mistake.
 */
public final class Twins {
  /** A valid program that differs in more tokens than this is another program. */
  private static final int MOST_CHANGED_TOKENS = 12;

  private static final int MOST_EDITS = 600;

  /** Values of each language's plain types. Those that a language lacks mend nothing. */
  private static final List<String> LITERALS = List.of("1", "true");

  private Twins() {}

  /** The valid program that keeps the most of a failing one, but for one stretch; null if none. */
  public static @Nullable RightAnswer among(RightAnswer failing, List<RightAnswer> valid) {
    int mostChanged = Math.min(MOST_CHANGED_TOKENS, failing.tokens().size() / 2 + 1);
    // A suite names the twin of `sum-bad.ty` as `sum.ty`.
    String name = failing.source().name().replaceFirst("-bad(?:-[0-9]+)?(?=\\.[^.]*$)", "");
    Predicate<RightAnswer> isNamed =
        each -> !name.equals(failing.source().name()) && name.equals(each.source().name());
    return valid.stream()
        .filter(isNamed.or(each -> changedTokens(failing, each) <= mostChanged))
        .filter(each -> changesTheMistake(failing, each))
        .max(
            Comparator.comparing(isNamed::test)
                .thenComparingInt(each -> keptTokens(failing, each))
                .thenComparingInt(each -> -changedTokens(failing, each)))
        .orElse(null);
  }

  private static int changedTokens(RightAnswer one, RightAnswer other) {
    return Math.max(one.tokens().size(), other.tokens().size()) - keptTokens(one, other);
  }

  private static int keptTokens(RightAnswer one, RightAnswer other) {
    int start = commonStart(one.tokens(), other.tokens());
    int shorter = Math.min(one.tokens().size(), other.tokens().size());
    int end = 0;
    while (start + end < shorter && fromTheEnd(one, end).equals(fromTheEnd(other, end))) {
      end++;
    }
    return start + end;
  }

  /** Two short programs differ in few tokens even if they share only their first and last. */
  private static boolean changesTheMistake(RightAnswer failing, RightAnswer valid) {
    int start = commonStart(failing.tokens(), valid.tokens());
    Diagnostic error = failing.errors().get(0);
    if (start == failing.tokens().size() || !error.hasPlace()) {
      return true;
    }
    int line = failing.source().line(failing.tokens().get(start));
    boolean keepsItsStart =
        start > 0 && failing.source().line(failing.tokens().get(start - 1)) == line;
    return keepsItsStart || changedTokens(failing, valid) == 1;
  }

  private static int commonStart(List<Token> one, List<Token> other) {
    int common = 0;
    while (common < Math.min(one.size(), other.size())
        && one.get(common).text().equals(other.get(common).text())) {
      common++;
    }
    return common;
  }

  private static String fromTheEnd(RightAnswer right, int index) {
    return right.tokens().get(right.tokens().size() - 1 - index).text();
  }

  /**
   * A twin made by one edit; null if none will do. Only where the mistake is a stray character may
   * the twin still fail, in a later phase.
   */
  public static @Nullable RightAnswer mend(RightAnswer failing, Stage stage) {
    if (!failing.errors().get(0).hasPlace()) {
      return null;
    }
    Predicate<@Nullable Stage> isMended =
        failed -> failed == null || (failing.failed() == Stage.LEX && failed != Stage.LEX);
    return DeepStack.call(
            () ->
                edits(failing)
                    .distinct()
                    .limit(MOST_EDITS)
                    .filter(program -> isMended.test(compileTimeFailure(failing, program, stage)))
                    .map(program -> answerTo(failing.question().withProgram(program), stage))
                    .filter(twin -> twin != null && isMended.test(twin.failed()))
                    .findFirst())
        .orElse(null);
  }

  /** Most edits fail here, which is far quicker than asking for their whole answer. */
  private static @Nullable Stage compileTimeFailure(
      RightAnswer failing, String program, Stage stage) {
    Compilation<?, ?> compilation =
        new Compilation<>(
            failing.question().language().definition(),
            new Source(failing.source().name(), program));
    compilation.advanceTo(stage.compareTo(Stage.CHECK) < 0 ? stage : Stage.CHECK);
    return compilation.failedStage();
  }

  private static @Nullable RightAnswer answerTo(ReferenceRun.Question question, Stage stage) {
    try {
      return RightAnswer.of(question, stage);
    } catch (ReferenceRun.PastLimit endless) {
      return null;
    }
  }

  /** The smallest changes come first, since a twin should keep all that it can. */
  private static Stream<String> edits(RightAnswer failing) {
    Diagnostic error = failing.errors().get(0);
    Stream<String> repaired =
        error.repairs().stream().map(repair -> replace(failing, repair.span(), repair.text()));
    Stream<String> others =
        switch (requireNonNull(failing.failed())) {
          case LEX -> Stream.of(withoutBadText(failing));
          case PARSE -> tokenEdits(failing, error.placeOf("token"));
          default -> Stream.concat(operandEdits(failing, error), deletions(failing, error.span()));
        };
    return Stream.concat(repaired, others);
  }

  private static String withoutBadText(RightAnswer failing) {
    String text = failing.source().text();
    StringBuilder blanked = new StringBuilder(text);
    for (Diagnostic error : failing.errors()) {
      for (int at = error.span().start(); at < error.span().end(); at++) {
        blanked.setCharAt(at, text.charAt(at) == '\n' ? '\n' : ' ');
      }
    }
    return blanked.toString();
  }

  /** Adds a token before the one that does not fit, or drops or changes it or the one before. */
  private static Stream<String> tokenEdits(RightAnswer failing, Span unfit) {
    List<Span> places = new ArrayList<>(List.of(Span.at(unfit.start()), unfit));
    failing.tokens().stream()
        .map(Token::span)
        .filter(span -> span.end() <= unfit.start())
        .reduce((earlier, later) -> later)
        .ifPresent(places::add);
    List<String> texts = new ArrayList<>(List.of("", Script.NAME_PREFIX, "1"));
    texts.addAll(Script.spellingsOf(failing.question().language()));
    return texts.stream()
        .flatMap(text -> places.stream().map(place -> replace(failing, place, " " + text + " ")));
  }

  /** Puts a literal, or another name of the program, for a part of the line at fault. */
  private static Stream<String> operandEdits(RightAnswer failing, Diagnostic error) {
    List<String> operands = new ArrayList<>(LITERALS);
    failing.tokens().stream()
        .filter(token -> token.kind().role() == TokenKind.Role.NAME)
        .map(Token::text)
        .distinct()
        .forEach(operands::add);
    operands.add(Script.NAME_PREFIX);
    int line = failing.source().line(error.span());
    Stream<Span> leaves =
        failing.tokens().stream()
            .filter(token -> failing.source().line(token) == line)
            .filter(
                token -> token.kind().role().variesInText() || token.text().matches("true|false"))
            .map(Token::span);
    Stream<Span> parts = error.related().stream().map(Diagnostic.Label::span);
    return Stream.concat(leaves, parts)
        .filter(span -> span.start() >= 0)
        .flatMap(span -> operands.stream().map(operand -> replace(failing, span, operand)));
  }

  /** Drops a node around the mistake, the innermost first, with or without the token after it. */
  private static Stream<String> deletions(RightAnswer failing, Span mistake) {
    List<Span> around = new ArrayList<>();
    failing.nodesAround(mistake).forEach(node -> around.add(0, node.span()));
    return around.stream()
        .flatMap(
            span ->
                Stream.concat(
                    Stream.of(span),
                    failing.tokens().stream()
                        .filter(token -> token.start() >= span.end())
                        .limit(1)
                        .map(token -> new Span(span.start(), token.end()))))
        .map(span -> replace(failing, span, ""));
  }

  private static String replace(RightAnswer right, Span span, String text) {
    return new StringBuilder(right.source().text())
        .replace(span.start(), span.end(), text)
        .toString();
  }
}
