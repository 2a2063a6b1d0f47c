package trinity.grader.interview.errors;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Position;
import trinity.core.Source;
import trinity.core.Span;
import trinity.grader.interview.errors.Places.Place;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.Stage;

/** Judges whether the places that a message names are those of a program's errors. */
public final class ErrorPlaces {
  /** After these, courses differ on where the next token starts. */
  private static final Set<String> FREE_RECOVERY =
      Set.of("UNCLOSED_STRING", "UNKNOWN_ESCAPE", "CHARACTER_IN_STRING", "UNCLOSED_COMMENT");

  private final RightAnswer right;
  private final Source source;
  private final Stage stage;

  ErrorPlaces(RightAnswer right, Stage stage) {
    this.right = right;
    this.source = right.source();
    this.stage = stage;
  }

  /** Whether the error has one place by the definition, which the early stages must give. */
  boolean isRequired() {
    return stage.compareTo(Stage.CHECK) < 0
        && !Mistakes.isAtEnd(right)
        && right.errors().stream().noneMatch(ErrorPlaces::isUnclosedComment);
  }

  Judgement judge(List<Place> named) {
    Diagnostic first = right.errors().get(0);
    boolean fits =
        switch (requireNonNull(right.failed())) {
          case LEX -> true;
          case PARSE -> Mistakes.isAtEnd(right) || isAt(named.get(0), first);
          default -> isNearAny(named);
        };
    if (!fits) {
      return misplaced(first, named.get(0));
    }
    return right.failed() == Stage.LEX ? lexical(withoutRelated(named)) : Judgement.PASS;
  }

  /** A message may point to a second place that explains it. */
  private List<Place> withoutRelated(List<Place> named) {
    Set<Place> related = new HashSet<>();
    right
        .errors()
        .forEach(error -> error.related().forEach(label -> related.add(placeOf(label.span()))));
    right.errors().forEach(error -> related.remove(placeOf(error.span())));
    return named.stream().filter(place -> !related.contains(place)).toList();
  }

  private Place placeOf(Span span) {
    Position position = source.position(span);
    return new Place(position.line(), position.column());
  }

  /** A lexer must report every bad character; a later stage may stop at the first. */
  private Judgement lexical(List<Place> named) {
    if (right.errors().stream().anyMatch(ErrorPlaces::isUnclosedComment)) {
      return Judgement.PASS;
    }
    int next = 0;
    for (int index = 0; index < right.errors().size(); index++) {
      Diagnostic error = right.errors().get(index);
      if (next == named.size()) {
        return stage == Stage.LEX || index == 0
            ? right.wrongAt(
                error.span(), "the error at " + right.quote(error.span()) + " is not reported")
            : Judgement.PASS;
      } else if (FREE_RECOVERY.contains(error.code().toString())) {
        boolean isOnItsLine = named.get(next).line() == source.line(error.span());
        return isOnItsLine ? Judgement.PASS : misplaced(error, named.get(next));
      } else if (!isAt(named.get(next), error)) {
        return misplaced(error, named.get(next));
      } else if (stage != Stage.LEX) {
        return Judgement.PASS;
      }
      next = after(named, next, index);
    }
    return next == named.size()
        ? Judgement.PASS
        : Judgement.of(
            Verdict.WRONG, "an error is reported where there is none, at " + named.get(next));
  }

  /** One mistake may be several bad characters, and a line without columns several mistakes. */
  private int after(List<Place> named, int current, int index) {
    Diagnostic error = right.errors().get(index);
    Diagnostic following = index + 1 < right.errors().size() ? right.errors().get(index + 1) : null;
    if (named.get(current).column() == 0
        && following != null
        && isAt(named.get(current), following)) {
      return current;
    }
    int next = current + 1;
    while (next < named.size()
        && isAt(named.get(next), error)
        && (following == null || !isAt(named.get(next), following))) {
      next++;
    }
    return next;
  }

  private static boolean isUnclosedComment(Diagnostic error) {
    return error.code().toString().equals("UNCLOSED_COMMENT");
  }

  private Judgement misplaced(Diagnostic error, Place named) {
    Span span = error.placeOf("token");
    Position place = source.position(span);
    return right.wrongAt(
        span,
        ("the error at " + new Place(place.line(), named.column() == 0 ? 0 : place.column()))
            + (" is reported at " + named));
  }

  /** At the token that does not fit, or where the toolkit's own explanation points. */
  private boolean isAt(Place named, Diagnostic error) {
    Span span = error.span();
    boolean isLexical = error.code().category() == Code.Category.LEXICAL;
    return isAt(named, source, error.placeOf("token").start())
        || IntStream.range(span.start(), Math.max(span.start() + 1, isLexical ? span.end() : 0))
            .anyMatch(offset -> isAt(named, source, offset));
  }

  /** The width of a tab is free, and so is every column after one. */
  public static boolean isAt(Place named, Source source, int offset) {
    Position place = source.position(offset);
    return named.line() == place.line()
        && (named.column() == 0
            || named.column() == place.column()
            || source
                .text()
                .substring(source.lineSpan(place.line()).start(), offset)
                .contains("\t"));
  }

  /**
   * Courses put a static error or an abort at its operator, its expression or its statement. So any
   * line of those will do, of any of the errors.
   */
  private boolean isNearAny(List<Place> named) {
    BitSet lines = new BitSet();
    for (Diagnostic error : right.errors()) {
      Stream.of(
              Stream.of(error.primary()), error.related().stream(), error.facts().values().stream())
          .flatMap(Function.identity())
          .map(Diagnostic.Label::span)
          .filter(span -> span.start() >= 0)
          .forEach(span -> mark(lines, span.start(), span.end()));
      error.calls().forEach(call -> mark(lines, call.site().start(), call.site().end()));
      if (error.hasPlace() && right.tree() != null) {
        markEnclosing(lines, right.tree(), error.span());
      }
    }
    return named.stream().anyMatch(place -> place.line() >= 0 && lines.get(place.line()));
  }

  /** The nodes around a span, from the innermost that starts a line of its own inwards. */
  private void markEnclosing(BitSet lines, Outline root, Span span) {
    Span statement = span;
    for (Outline node = root; node != null; node = childAround(node, span)) {
      int start = node.span().start();
      Span line = source.lineSpan(source.line(node));
      boolean holdsMore = !node.span().equals(span) && node.type() == null;
      if (holdsMore && source.text().substring(line.start(), start).isBlank()) {
        statement = node.span();
      }
    }
    mark(lines, statement.start(), span.end());
    mark(lines, statement.end(), statement.end());
  }

  public static @Nullable Outline childAround(Outline node, Span span) {
    return node.branches().stream()
        .flatMap(branch -> branch.nodes().stream())
        .filter(child -> child.span().start() <= span.start() && span.end() <= child.span().end())
        .findFirst()
        .orElse(null);
  }

  private void mark(BitSet lines, int start, int end) {
    lines.set(source.position(start).line(), source.position(end).line() + 1);
  }
}
