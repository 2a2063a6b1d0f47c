package trinity.grader.interview.lessons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.suite.Corrections;
import trinity.grader.verdict.ErrorWords;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Texts;

/** How one team shows that a program fails: by an exit code, an alarm, or words of its own. */
final class ErrorSigns {
  private static final int FEWEST_FOR_A_HABIT = 2;

  /** A label of a table has fewer words than this. */
  private static final int SENTENCE = 3;

  /** A label also comes with programs that fail, but as often with valid ones. */
  private static final int ODDS_OF_A_COMPLAINT = 3;

  private static final double MOST = 0.6;

  private static final Set<String> PLACE_WORDS =
      Set.of(
          "line", "linea", "línea", "row", "fila", "column", "columna", "at", "in", "en", "la",
          "y");

  private final Corrections corrections;
  private final boolean runs;
  private final boolean throwsToReject;
  private final Set<Integer> usualExitCodes = new HashSet<>(Set.of(0));

  /** Lines that every program gets, such as the heading {@code Errors found:}. */
  private final Set<String> constantLines;

  /** Words such as a field {@code "errors"}, of a team whose exit code tells. */
  private final Set<String> harmlessWords = new HashSet<>();

  /** The words of its messages that have an alarm. */
  private final Set<String> messageWords = new HashSet<>();

  /** Every word that accepted programs get, and those that most of them get. */
  private final Set<String> ordinaryWords = new HashSet<>();

  private final Set<String> usualWords = new HashSet<>();

  /** The words that come with failures alone, and those that come with most of them. */
  private final Set<String> complaints = new HashSet<>();

  private final Set<String> usualComplaints = new HashSet<>();
  private boolean knowsAcceptance;

  /** Whether valid programs get a trace on standard error, whose words mean nothing. */
  private boolean tracesOnStandardError;

  /** Whether a checker prints no tree or table, or else has only words to reject with. */
  private boolean trustsWords;

  /** How surely an answer reports an error. */
  enum Strength {
    NONE,
    /** Words that no accepted program got, which may be anything. */
    DOUBTFUL,
    /** A sentence of such words, where only a program's output or the usual answer could be. */
    LIKELY,
    CERTAIN
  }

  /** The message is empty where there is only an exit code. */
  record Sign(Strength strength, String message) {
    boolean isReport() {
      return strength.compareTo(Strength.LIKELY) >= 0;
    }
  }

  /**
   * Learns what needs no knowledge of the team's output. {@link #learnWords} does the rest.
   *
   * @param runs whether programs are run, so that nothing but their output is due
   */
  ErrorSigns(List<Response> lessons, boolean runs, Corrections corrections) {
    this.corrections = corrections;
    this.runs = runs;
    List<Response> failing = lessons.stream().filter(each -> !each.isValid()).toList();
    throwsToReject =
        failing.stream().filter(Response::threw).count()
            >= Math.max(1, Math.min(FEWEST_FOR_A_HABIT, failing.size()));
    List<Response> ended = lessons.stream().filter(each -> each.failure() == null).toList();
    List<Response> valid = ended.stream().filter(Response::isValid).toList();
    boolean answersDiffer = ended.stream().map(Response::lines).distinct().count() > 1;
    constantLines =
        answersDiffer && !valid.isEmpty() && valid.size() < ended.size()
            ? Response.sharedBy(ended, 1, Response::lines)
            : Set.of();
    Set<Integer> codes =
        valid.stream().map(each -> each.answer().exitCode()).collect(Collectors.toSet());
    long withOtherCodes =
        failing.stream().filter(each -> !codes.contains(each.answer().exitCode())).count();
    if (codes.size() == 1 && 2 * withOtherCodes > failing.size()) {
      usualExitCodes.addAll(codes);
      harmlessWords.addAll(
          codes.contains(0) ? Response.sharedBy(valid, 1, Response::ownWords) : Set.of());
    }
    List<String> known = new ArrayList<>();
    for (Response each : ended) {
      each.lines().stream()
          .filter(line -> isAlarm(each, line))
          .forEach(line -> known.addAll(each.printable().ownWordsOf(line)));
    }
    messageWords.addAll(known);
  }

  /** The verdict for a crash, unless it is the team's way to reject; null if there is none. */
  @Nullable Judgement crashIn(Response response) {
    return response.threw() && throwsToReject ? null : response.failure();
  }

  /** Whether an answer has no alarm, whatever its exit code. */
  boolean isCalm(Response response) {
    return response.failure() == null
        && response.lines().stream().noneMatch(line -> isAlarm(response, line));
  }

  private boolean isAlarm(Response response, String line) {
    return corrections.callsAnError(line)
        || isKnownMessage(response, line)
        || (!constantLines.contains(line)
            && response.printable().hasAlarm(line)
            && !harmlessWords.containsAll(
                response.printable().foreignWordsOf(line).stream()
                    .filter(ErrorWords::isAlarm)
                    .toList()));
  }

  /** A program that has "error" in a string or a comment hides the alarm, but not the rest. */
  private boolean isKnownMessage(Response response, String line) {
    Set<String> words = response.printable().foreignWordsOf(line);
    return !words.isEmpty()
        && messageWords.containsAll(words)
        && Texts.wordsOf(line).stream().anyMatch(ErrorWords::isAlarm)
        && !constantLines.contains(line)
        && !ErrorWords.isHarmless(line);
  }

  private boolean exitsToReject(Response response) {
    return response.threw() || !usualExitCodes.contains(response.answer().exitCode());
  }

  /** Takes a test of whether a valid program's output is right, and shows some work. */
  void learnWords(List<Response> lessons, Predicate<Response> showsWork) {
    List<Response> calm = lessons.stream().filter(Response::isValid).filter(this::isCalm).toList();
    if (runs && calm.stream().noneMatch(each -> each.answer().exitCode() == 0)) {
      calm.stream().filter(showsWork).forEach(each -> usualExitCodes.add(each.answer().exitCode()));
    }
    List<Response> valid = calm.stream().filter(each -> !exitsToReject(each)).toList();
    tracesOnStandardError =
        valid.stream().noneMatch(each -> each.answer().err().isBlank())
            && valid.stream().anyMatch(each -> !each.answer().out().isBlank())
            && valid.stream().map(each -> Texts.wordsOf(each.answer().err())).distinct().count()
                > 1;
    usualWords.addAll(Response.sharedBy(valid, MOST, this::ownWordsOf));
    List<Response> accepted = valid.stream().filter(runs ? showsWork : this::isUsual).toList();
    knowsAcceptance = !accepted.isEmpty();
    ordinaryWords.addAll(usualWords);
    for (Response each : knowsAcceptance ? accepted : valid) {
      each.lines().forEach(line -> ordinaryWords.addAll(each.printable().foreignWordsOf(line)));
    }
    List<Response> failing =
        lessons.stream().filter(each -> !each.isValid() && each.failure() == null).toList();
    trustsWords =
        runs
            || valid.stream().filter(each -> usualWords.equals(foreignWordsOf(each))).count()
                >= MOST * valid.size()
            || failing.stream().filter(this::isPlainReport).count() < FEWEST_FOR_A_HABIT;
    Map<String, Long> withValid = Response.countIn(valid, this::ownWordsOf);
    Response.countIn(knowsAcceptance ? failing : List.of(), this::mayComplainWith)
        .forEach(
            (word, count) -> {
              long elsewhere = withValid.getOrDefault(word, 0L);
              if (count >= FEWEST_FOR_A_HABIT
                  && !ordinaryWords.contains(word)
                  && count * valid.size() > ODDS_OF_A_COMPLAINT * elsewhere * failing.size()) {
                complaints.add(word);
                usualComplaints.addAll(count >= MOST * failing.size() ? Set.of(word) : Set.of());
              }
            });
  }

  private boolean isPlainReport(Response response) {
    return !isCalm(response) || exitsToReject(response);
  }

  /** The lines in which new words may be a message. */
  private Stream<String> spokenLinesOf(Response response) {
    return response.lines().stream()
        .filter(line -> !tracesOnStandardError || response.answer().out().contains(line));
  }

  private Set<String> ownWordsOf(Response response) {
    return spokenLinesOf(response)
        .flatMap(line -> response.printable().ownWordsOf(line).stream())
        .collect(Collectors.toSet());
  }

  private Set<String> foreignWordsOf(Response response) {
    return spokenLinesOf(response)
        .flatMap(line -> response.printable().foreignWordsOf(line).stream())
        .collect(Collectors.toSet());
  }

  /** Whether a checker's answer has the words that most valid programs get. */
  private boolean isUsual(Response response) {
    return foreignWordsOf(response).containsAll(usualWords);
  }

  /** Beside an alarm or an exit code, other lines may be a table, whose labels are no complaint. */
  private List<String> mayComplainWith(Response response) {
    boolean isCertain = isPlainReport(response);
    return spokenLinesOf(response)
        .filter(line -> isCertain ? isAlarm(response, line) : !ErrorWords.isHarmless(line))
        .flatMap(line -> response.printable().ownWordsOf(line).stream())
        .toList();
  }

  private boolean isComplaint(Response response, String line) {
    Set<String> words = response.printable().foreignWordsOf(line);
    long known = words.stream().filter(complaints::contains).count();
    boolean oneWillDo =
        runs
            ? known == words.size()
            : !isUsual(response) || !Collections.disjoint(words, usualComplaints);
    // In a tree, `operator: not equal` may by chance come with failing programs alone.
    boolean isTrusted = trustsWords || !Collections.disjoint(words, usualComplaints);
    return isTrusted && !ErrorWords.isHarmless(line) && (known > 1 || (known == 1 && oneWillDo));
  }

  Sign read(Response response) {
    List<String> lines = response.lines();
    Optional<String> report =
        lines.stream()
            .filter(line -> isAlarm(response, line))
            .findFirst()
            .or(
                () ->
                    spokenLinesOf(response)
                        .filter(line -> isComplaint(response, line))
                        .findFirst());
    if (report.isPresent()) {
      // A mere heading, such as `Error at line 3`, has its cause on the next line.
      String line = report.get();
      int next = lines.indexOf(line) + 1;
      boolean isHeading =
          next < lines.size()
              && Texts.wordsOf(line).stream().filter(word -> !PLACE_WORDS.contains(word)).count()
                  < SENTENCE;
      return new Sign(Strength.CERTAIN, isHeading ? line + " " + lines.get(next) : line);
    }
    String newest =
        spokenLinesOf(response)
            .filter(line -> !constantLines.contains(line) && !ErrorWords.isHarmless(line))
            .filter(line -> countNew(response.printable().foreignWordsOf(line)) > 0)
            .max(Comparator.comparingLong(line -> countNew(response.printable().ownWordsOf(line))))
            .orElse("");
    if (exitsToReject(response)) {
      return new Sign(Strength.CERTAIN, newest);
    }
    long own = countNew(response.printable().ownWordsOf(newest));
    boolean isInPlaceOfAnswer = runs || ordinaryWords.isEmpty() || !isUsual(response);
    if (own >= SENTENCE) {
      return new Sign(
          knowsAcceptance && trustsWords && isInPlaceOfAnswer ? Strength.LIKELY : Strength.DOUBTFUL,
          newest);
    }
    // In the usual table, a new word or two are a name or a rare label.
    return new Sign(
        newest.isEmpty() || !isInPlaceOfAnswer ? Strength.NONE : Strength.DOUBTFUL, newest);
  }

  private long countNew(Set<String> words) {
    return words.stream().filter(word -> !ordinaryWords.contains(word)).count();
  }
}
