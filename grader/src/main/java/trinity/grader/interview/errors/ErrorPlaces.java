package trinity.grader.interview.errors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.text.Text;
import trinity.grader.interview.Counting;
import trinity.grader.interview.Place;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Symptom;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.Stage;

/** Judges whether the places that a message names are those of a program's errors. */
final class ErrorPlaces {
  /** After these, courses differ on where the next token starts. */
  private static final Set<String> FREE_RECOVERY =
      Set.of("UNCLOSED_STRING", "UNKNOWN_ESCAPE", "CHARACTER_IN_STRING", "UNCLOSED_COMMENT");

  private final RightAnswer right;
  private final Source source;
  private final Stage stage;
  private final Counting counting;

  ErrorPlaces(RightAnswer right, Stage stage, Counting counting) {
    this.right = right;
    this.source = right.source();
    this.stage = stage;
    this.counting = counting;
  }

  /** Whether the error has one place by the definition, which the early stages must give. */
  boolean isRequired() {
    return stage.compareTo(Stage.CHECK) < 0 && !isFree();
  }

  private boolean isFree() {
    return right.endsTooSoon()
        || right.errors().stream()
            .anyMatch(error -> error.code().toString().equals("UNCLOSED_COMMENT"));
  }

  /** Whether a place that is right could only have come from seeing this very mistake. */
  boolean isPinnedBy(Place written) {
    return written.hasColumn()
        && !isFree()
        && requireNonNull(right.failed()).compareTo(Stage.CHECK) < 0
        && !hasFreeRecovery(right.errors().get(0));
  }

  private static boolean hasFreeRecovery(Diagnostic error) {
    return FREE_RECOVERY.contains(error.code().toString());
  }

  /** Takes at least one place, as the team wrote it. */
  Judgement judge(List<Place> written) {
    Diagnostic first = right.errors().get(0);
    if (isFree()) {
      return Judgement.PASS;
    } else if (stage == Stage.LEX) {
      // Beside places with columns, a bare line is the margin of a quotation from the program.
      boolean hasColumns = written.get(0).hasColumn();
      return judgeEach(
          written.stream()
              .filter(place -> (place.hasColumn() || !hasColumns) && !onlyExplains(place))
              .toList());
    }
    boolean fits =
        switch (requireNonNull(right.failed())) {
          // A parser that asks for tokens as it goes may meet a syntax error first, and go on.
          case LEX -> written.stream().anyMatch(place -> isAt(place, first));
          case PARSE -> isAt(written.get(0), first);
          default -> isNearAny(written);
        };
    return fits ? Judgement.PASS : misplaced(first, written.get(0));
  }

  /**
   * Whether a message quotes the token at its place, as the team counts, and not the one that is
   * due. In `f(1,)` a team that counts one too high, and stops at the comma, gives the bracket's
   * column by chance.
   */
  boolean blamesAnotherToken(Place written, String message) {
    Place meant = counting.meant(written);
    List<String> quoted = List.of(message.split("[\\s'\"`]+"));
    return written.hasColumn()
        && !quoted.contains(source.text(right.errors().get(0).placeOf("token")))
        && right.tokens().stream()
            .filter(token -> meant.equals(Place.of(source, token.span().start())))
            .anyMatch(token -> quoted.contains(token.text()));
  }

  /** A message may point to a second place that explains the error. */
  private boolean onlyExplains(Place written) {
    Place meant = counting.meant(written);
    return !isAtAnError(written)
        && right.errors().stream()
            .flatMap(error -> error.related().stream())
            .anyMatch(label -> meant.equals(Place.of(source, label.span().start())));
  }

  /** A lexer must report every bad character, and nothing else. */
  private Judgement judgeEach(List<Place> written) {
    int next = 0;
    List<Diagnostic> errors = right.errors();
    for (int index = 0; index < errors.size(); index++) {
      Diagnostic error = errors.get(index);
      if (next == written.size()) {
        return right
            .wrongAt(
                error.span(),
                Text.of(
                    "no message points to the error at %s, %s",
                    Place.of(source, error.span().start()).inWords(), right.quote(error.span())))
            .showing(Symptom.UNREPORTED);
      } else if (!isAt(written.get(next), error)) {
        return misplaced(error, written.get(next));
      } else if (hasFreeRecovery(error)) {
        return judgeAfterRecovery(written, error);
      }
      next = after(written, next, error, index + 1 < errors.size() ? errors.get(index + 1) : null);
    }
    Place extra =
        written.stream()
            .skip(next)
            .filter(place -> errors.stream().noneMatch(error -> isWithin(place, error)))
            .findFirst()
            .orElse(null);
    return extra == null
        ? Judgement.PASS
        : Judgement.of(
            Verdict.WRONG,
            Text.of("an error is reported where there is none, at %s", describe(extra)));
  }

  /**
   * After an unclosed string a lexer may skip any text. But if it complains of a later line that
   * has a bad character, it has recovered, and must point to that character.
   */
  private Judgement judgeAfterRecovery(List<Place> written, Diagnostic recovered) {
    for (Diagnostic error : right.errors()) {
      int line = source.line(error.span());
      List<Place> onItsLine =
          written.stream().filter(place -> counting.meant(place).line() == line).toList();
      if (line > source.line(recovered.span())
          && !onItsLine.isEmpty()
          && onItsLine.stream().noneMatch(this::isAtAnError)) {
        return misplaced(error, onItsLine.get(0));
      }
    }
    return Judgement.PASS;
  }

  private boolean isAtAnError(Place written) {
    return right.errors().stream().anyMatch(error -> isAt(written, error));
  }

  /** One mistake may be several bad characters, and a line without columns several mistakes. */
  private int after(
      List<Place> written, int current, Diagnostic error, @Nullable Diagnostic following) {
    Predicate<Place> isFollowing = place -> following != null && isAt(place, following);
    if (!written.get(current).hasColumn() && isFollowing.test(written.get(current))) {
      return current;
    }
    int next = current + 1;
    while (next < written.size()
        && isWithin(written.get(next), error)
        && !isFollowing.test(written.get(next))) {
      next++;
    }
    return next;
  }

  /** A lexer that reads bytes complains of {@code ñ} twice, in two columns. */
  private boolean isWithin(Place written, Diagnostic error) {
    Place meant = counting.meant(written);
    Place start = Place.of(source, error.span().start());
    int bytes = source.text(error.span()).getBytes(UTF_8).length;
    return isAt(written, error)
        || (meant.line() == start.line()
            && meant.column() > start.column()
            && meant.column() < start.column() + bytes);
  }

  private Judgement misplaced(Diagnostic error, Place written) {
    Span span = error.placeOf("token");
    Place due = Place.of(source, span.start());
    return right
        .wrongAt(
            span,
            Text.of(
                "the error is at %s, but the message points to %s",
                (written.hasColumn() ? due : new Place(due.line(), Place.NO_COLUMN)).inWords(),
                describe(written)))
        .showing(Symptom.MISPLACED);
  }

  private Text describe(Place written) {
    return counting.describe(
        written,
        right.errors().stream()
            .anyMatch(error -> written.isAt(source, error.placeOf("token").start())));
  }

  /** At the token that does not fit, or where the toolkit's own explanation points. */
  private boolean isAt(Place written, Diagnostic error) {
    Place meant = counting.meant(written);
    Span span = error.span();
    if (hasFreeRecovery(error)) {
      return meant.line() == source.line(span);
    }
    boolean isLexical = error.code().category() == Code.Category.LEXICAL;
    return meant.isAt(source, error.placeOf("token").start())
        || IntStream.range(span.start(), Math.max(span.start() + 1, isLexical ? span.end() : 0))
            .anyMatch(offset -> meant.isAt(source, offset));
  }

  /**
   * Courses put a static error or an abort at its operator, its expression or its statement. So any
   * line of those will do, of any of the errors.
   */
  private boolean isNearAny(List<Place> written) {
    BitSet lines = new BitSet();
    for (Diagnostic error : right.errors()) {
      Stream.of(
              Stream.of(error.primary()), error.related().stream(), error.facts().values().stream())
          .flatMap(Function.identity())
          .map(Diagnostic.Label::span)
          .filter(span -> span.start() >= 0)
          .forEach(span -> mark(lines, span.start(), span.end()));
      error.calls().forEach(call -> mark(lines, call.site().start(), call.site().end()));
      if (error.hasPlace()) {
        markStatement(lines, error.span());
      }
    }
    return written.stream()
        .map(counting::meant)
        .anyMatch(place -> place.line() >= 0 && lines.get(place.line()));
  }

  /** The statement is the innermost node around a span that starts a line of its own. */
  private void markStatement(BitSet lines, Span span) {
    Span statement = span;
    for (Outline node : right.nodesAround(span)) {
      Span line = source.lineSpan(source.line(node));
      boolean holdsMore = !node.span().equals(span) && node.type() == null;
      if (holdsMore && source.text().substring(line.start(), node.span().start()).isBlank()) {
        statement = node.span();
      }
    }
    mark(lines, statement.start(), span.end());
    mark(lines, statement.end(), statement.end());
  }

  private void mark(BitSet lines, int start, int end) {
    lines.set(source.position(start).line(), source.position(end).line() + 1);
  }
}
