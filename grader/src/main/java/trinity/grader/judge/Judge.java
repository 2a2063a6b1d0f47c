package trinity.grader.judge;

import java.util.function.Function;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.host.Crashes;
import trinity.grader.reference.Advice;
import trinity.grader.reference.Drawings;
import trinity.grader.reference.Expectation;
import trinity.grader.reference.Fate;
import trinity.grader.reference.Printout;
import trinity.grader.reference.Values;
import trinity.grader.suite.Comparison;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Symptom;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;

/** Gives the verdict on a run that ended by itself. It may be used from several threads. */
public final class Judge {
  private final Crashes crashes;
  private final Values values;

  /**
   * Makes a judge for one submission.
   *
   * @param tolerance how far apart two numbers may be, relative to the expected one if that is over
   *     1
   */
  public Judge(double tolerance, Crashes crashes) {
    this.crashes = crashes;
    this.values = new Values(tolerance);
  }

  public Judgement judge(Comparison comparison, Expectation expected, Answer answer) {
    Crashes.Crash crash = crashes.find(answer, expected.golden());
    if (crash != null) {
      return Judgement.of(Verdict.CRASH, crash.cause());
    } else if (comparison != Comparison.EXACT && isSilentAbout(expected, answer)) {
      return Judgement.of(
              Verdict.WRONG,
              Text.of(
                  "the program must abort, but the command says nothing of it, and ends with exit code 0"))
          .showing(Symptom.UNREPORTED);
    }
    String golden = expected.golden();
    Judgement judgement =
        compare(
            comparison,
            new Expectation(
                expected.fate(), Advice.without(golden), expected.printed(), expected.vocabulary()),
            new Answer(
                answer.exitCode(),
                Advice.beside(golden, answer.out()),
                Advice.beside(golden, answer.err())));
    if (judgement.passed()
        || expected.fate() == Fate.UNKNOWN
        || (expected.fate() == Fate.ACCEPT) == (answer.exitCode() == 0)) {
      return judgement;
    }
    return judgement.showing(
        expected.fate() == Fate.ACCEPT ? Symptom.of(Symptom.Sort.REFUSED) : Symptom.UNREPORTED);
  }

  private Judgement compare(Comparison comparison, Expectation expected, Answer answer) {
    return switch (comparison) {
      case EXACT ->
          Judgement.unless(
              inEveryReading(expected, answer, text -> Texts.compare(expected.golden(), text)),
              Text.of("the output differs"));
      case VALUES -> byValues(expected, answer.withoutColours());
      case POSITIONS -> byPositions(expected, answer.withoutColours());
      case MEANING -> throw new IllegalArgumentException("a dialect judges by meaning");
      case VERDICT -> byExitCode(expected.fate(), answer);
    };
  }

  private boolean isSilentAbout(Expectation expected, Answer answer) {
    if (expected.fate() != Fate.ABORT || answer.exitCode() != 0 || !answer.err().isBlank()) {
      return false;
    }
    Values.Match match = values.matchStart(expected.printed(), answer.out());
    String rest = answer.out().substring(match.end());
    return match.difference() == null
        ? rest.codePoints().noneMatch(Character::isLetterOrDigit)
        : answer.out().isBlank();
  }

  /** Null if some reading of the answer is right, else the difference in the fullest one. */
  private static @Nullable Difference inEveryReading(
      Expectation expected, Answer answer, Function<String, @Nullable Difference> compare) {
    Difference first = null;
    for (String reading : answer.readings(expected.fate() == Fate.ACCEPT)) {
      Difference difference = compare.apply(reading);
      if (difference == null) {
        return null;
      }
      first = first == null ? difference : first;
    }
    return first;
  }

  /** Courses disagree on the exit code after an abort, so any will do. */
  private static Judgement byExitCode(Fate fate, Answer answer) {
    if (fate == Fate.ACCEPT && answer.exitCode() != 0) {
      return Judgement.of(
          Verdict.WRONG,
          Text.of(
              "the program is valid, but the command ended with exit code %s", answer.exitCode()));
    } else if (fate == Fate.REJECT && answer.exitCode() == 0) {
      return Judgement.of(
          Verdict.WRONG,
          Text.of("the program must be rejected, but the command ended with exit code 0"));
    }
    return Judgement.PASS;
  }

  private Judgement byValues(Expectation expected, Answer answer) {
    if (expected.fate() == Fate.ABORT) {
      return upToTheAbort(expected, answer.out());
    }
    if (expected.fate() == Fate.UNKNOWN) {
      Printout golden = Printout.of(expected.golden());
      return Judgement.unless(
          inEveryReading(
              expected,
              answer,
              text -> {
                Difference difference = values.compare(golden, text);
                return difference != null ? difference : Drawings.compare(golden, text);
              }),
          Text.of("the values differ"));
    }
    Judgement ending = byExitCode(expected.fate(), answer);
    if (expected.fate() == Fate.REJECT || !ending.passed()) {
      return ending;
    }
    // The golden file rules. Where the reference agrees with it, its seams can be used too.
    boolean agree = Texts.compare(expected.golden(), expected.printed().text()) == null;
    Printout wanted = agree ? expected.printed() : Printout.of(expected.golden());
    Difference difference = values.compare(wanted, answer.out());
    return difference == null
        ? Judgement.unless(Drawings.compare(wanted, answer.out()), Text.of("the drawing differs"))
        : Judgement.unless(difference, Text.of("the values differ"));
  }

  private Judgement upToTheAbort(Expectation expected, String out) {
    Printout printed = expected.printed();
    Values.Match match = values.matchStart(printed, out);
    if (match.difference() != null) {
      return Judgement.unless(match.difference(), Text.of("the values before the abort differ"));
    }
    String rest = out.substring(match.end());
    int ranOn = expected.vocabulary().findOutput(rest, printed.text());
    if (ranOn < 0 && !expected.vocabulary().isQuotedIn(rest)) {
      if (Drawings.LINE.matcher(printed.text()).find()) {
        return Judgement.unless(
            Drawings.compare(printed, out), Text.of("the drawing up to the abort differs"));
      }
      Matcher drawing = Drawings.LINE.matcher(out).region(match.end(), out.length());
      ranOn = drawing.useAnchoringBounds(false).find() ? drawing.start() - match.end() : -1;
    }
    return Judgement.unless(
        ranOn < 0
            ? null
            : new Difference(Excerpt.end(printed.text()), Excerpt.word(out, match.end() + ranOn)),
        Text.of("the program must abort, but its output goes on"));
  }

  private Judgement byPositions(Expectation expected, Answer answer) {
    Positions positions = new Positions(expected.golden());
    if (!positions.isEmpty()) {
      return Judgement.unless(
          inEveryReading(expected, answer, positions::compare), Text.of("the positions differ"));
    } else if (expected.fate() == Fate.ABORT || expected.fate() == Fate.UNKNOWN) {
      return byValues(expected, answer);
    }
    // With no position to match, any output would pass. The ending must be right, at least.
    Judgement ending = byExitCode(expected.fate(), answer);
    Excerpt named = Positions.firstNamed(answer.both());
    if (ending.passed() && expected.fate() == Fate.ACCEPT && named != null) {
      return Judgement.unless(
          new Difference(Excerpt.end(expected.golden()), named),
          Text.of("the program is valid, but the output points to a place in it"));
    }
    return ending;
  }
}
