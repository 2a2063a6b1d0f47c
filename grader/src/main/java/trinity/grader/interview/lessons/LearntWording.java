package trinity.grader.interview.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.interview.Minutes;
import trinity.grader.interview.Reply;
import trinity.grader.interview.lessons.ErrorSigns.Sign;
import trinity.grader.interview.lessons.ErrorSigns.Strength;
import trinity.grader.reference.Drawings;
import trinity.grader.reference.Fate;
import trinity.grader.suite.Case;
import trinity.grader.suite.Corrections;
import trinity.grader.suite.Remark;
import trinity.grader.verdict.ErrorWords;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Symptom;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;

/**
 * One team's wording, learnt from the visible cases alone. It judges whether a program is accepted,
 * what it prints and whether it aborts, and may be used from several threads.
 */
public final class LearntWording {
  /** Accepting or rejecting shows little of a team that does the other for under one in so many. */
  private static final int TOO_FEW = 3;

  /** An error that one valid program in so many gets may have nothing to do with a mistake. */
  private static final int SUSPICIOUS = 4;

  /** The share of their tokens that a program with a mistake has in common with its twin. */
  private static final double TWINS = 0.8;

  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}_]++|\\S");

  private static final Pattern SYNTAX =
      Pattern.compile("(?iu)syntax|sint[aá][xc]|pars(?:e|ing)|token|lexem");

  /** What a reference may call a lexical or a syntax error, besides. */
  private static final Pattern EARLY_ERROR =
      Pattern.compile(SYNTAX + "|expected|esperad|l[eé]xic|char|car[aá]cter");

  private final Response.Reader reader;
  private final boolean runs;
  private final ErrorSigns signs;
  private final OutputHabits habits;
  private final List<Response> valid;
  private final List<Response> failing;

  /** The valid programs for which an error is reported. */
  private final List<Response> refused;

  private final long accepted;
  private final List<Response> rejected;
  private final boolean showsWork;

  /**
   * Learns from a team's answers to the visible cases.
   *
   * @param runs whether the programs' output is judged
   */
  public LearntWording(
      List<Response> lessons,
      Response.Reader reader,
      boolean runs,
      double tolerance,
      Corrections corrections) {
    this.reader = reader;
    this.runs = runs;
    valid = lessons.stream().filter(Response::isValid).toList();
    failing = lessons.stream().filter(each -> !each.isValid()).toList();
    signs = new ErrorSigns(lessons, runs, corrections);
    habits =
        new OutputHabits(
            runs ? valid.stream().filter(signs::isCalm).toList() : List.of(),
            tolerance,
            valid.stream().anyMatch(each -> Drawings.LINE.matcher(each.due()).find()));
    signs.learnWords(lessons, this::showsWork);
    refused =
        valid.stream().filter(each -> signs.crashIn(each) == null && isRefused(each)).toList();
    accepted = valid.stream().filter(each -> signs.crashIn(each) == null).count() - refused.size();
    rejected =
        failing.stream()
            .filter(each -> signs.crashIn(each) == null && signs.read(each).isReport())
            .toList();
    showsWork = runs && valid.stream().filter(signs::isCalm).anyMatch(this::showsWork);
  }

  private boolean showsWork(Response response) {
    return response.hasWorkToShow() && response.files().passed() && habits.judge(response).passed();
  }

  private boolean isRefused(Response response) {
    return signs.read(response).strength() == Strength.CERTAIN;
  }

  public Judgement judge(Response response) {
    Judgement crash = signs.crashIn(response);
    if (crash != null) {
      return crash;
    }
    Sign sign = signs.read(response);
    return response.isValid() ? judgeValid(response, sign) : judgeFailing(response, sign);
  }

  private Judgement judgeValid(Response response, Sign sign) {
    if (sign.strength() == Strength.CERTAIN) {
      return refusal(
          sign.message().isEmpty() && !response.threw()
              ? Text.of("the program is valid, but the command ends with %s", quote(response, sign))
              : Text.of(
                  "the program is valid, but an error is reported: %s", quote(response, sign)),
          sign);
    }
    Judgement output = runs ? habits.judge(response) : Judgement.PASS;
    if (!response.files().passed() && output.verdict() != Verdict.WRONG) {
      return response.files();
    } else if (!output.passed() || (runs && response.hasWorkToShow()) || showsWork) {
      return output;
    } else if (!runs && sign.strength() == Strength.LIKELY) {
      return Judgement.of(
          Verdict.UNREAD,
          Text.of("the program is valid, and this may be an error: %s", quote(response, sign)));
    }
    return judgeBareAcceptance();
  }

  /** A command that does nothing accepts every program too. */
  private Judgement judgeBareAcceptance() {
    if (TOO_FEW * rejected.size() >= failing.size()) {
      boolean neverShowsWork =
          runs && failing.isEmpty() && valid.stream().anyMatch(Response::hasWorkToShow);
      return neverShowsWork
          ? withoutMark(
              Text.of("printing nothing earns no mark, since no visible program gets its output"))
          : Judgement.PASS;
    } else if (rejected.isEmpty() && !mayReject()) {
      return withoutMark(
          Text.of("accepting earns no mark, since no visible program with an error is rejected"));
    }
    return Judgement.of(
        Verdict.UNREAD,
        Text.of(
            "accepting shows little, since only %s of %s visible programs with errors are surely rejected",
            rejected.size(), failing.size()));
  }

  private static Judgement withoutMark(Text reason) {
    return Judgement.of(Verdict.WRONG, reason).showing(Symptom.causedBy(reason.toString()));
  }

  private boolean mayReject() {
    return failing.stream()
        .anyMatch(
            each -> each.failure() == null && signs.read(each).strength() == Strength.DOUBTFUL);
  }

  private Judgement judgeFailing(Response response, Sign sign) {
    if (sign.strength() == Strength.NONE) {
      return Judgement.of(Verdict.WRONG, unreported(response)).showing(Symptom.UNREPORTED);
    }
    Judgement output =
        runs
            ? habits.judgeBeforeFailure(response, reader.possibleOutputOf(response.test()))
            : Judgement.PASS;
    List<Response> alike = refused.stream().filter(each -> isAlike(each, response, sign)).toList();
    if (output.verdict() == Verdict.WRONG) {
      // A false error that cuts the output short is one fault with those of valid programs.
      return alike.isEmpty() ? output : output.showing(Symptom.refusal(sign.message(), null));
    } else if (!sign.isReport()) {
      return Judgement.of(
          Verdict.UNREAD,
          Text.of("the program's error may be what this reports: %s", quote(response, sign)));
    }
    Judgement doubt = doubtRejection(response, sign, alike);
    return doubt == null ? output : doubt;
  }

  private Text unreported(Response response) {
    Text reason =
        response.test().expectation().fate() == Fate.ABORT && !response.due().isBlank()
            ? Text.of("the program must abort, but no error is reported")
            : Text.of("the program has an error, but none is reported");
    // A team may mean some words as its report, and yet print them for valid programs too.
    return response.lines().stream()
        .filter(
            line -> runs && rejected.isEmpty() && !response.printable().ownWordsOf(line).isEmpty())
        .filter(line -> !ErrorWords.isHarmless(line))
        .reduce((earlier, later) -> later)
        .map(
            line ->
                Text.of(
                    "%s, unless by words that valid programs get too: %s",
                    reason, Reply.quote(line)))
        .orElse(reason);
  }

  /** Why a rejection may not be for the program's mistake; null if nothing suggests that. */
  private @Nullable Judgement doubtRejection(Response response, Sign sign, List<Response> alike) {
    Text quoted = quote(response, sign);
    Text share =
        Text.plural(
            alike.size(),
            "%s of %s visible valid programs get such an error too: %s",
            "%s of %s visible valid programs get such an error too: %s",
            alike.size(),
            valid.size(),
            quoted);
    if (2 * alike.size() > valid.size()) {
      return refusal(Text.of("rejecting earns no mark, since %s", share), sign);
    }
    for (Response other : alike) {
      if (areTwins(other.test(), response.test()) && saysTheSame(signs.read(other), sign)) {
        return refusal(
            Text.of(
                "rejecting earns no mark, since the like valid program `%s` gets it too: %s",
                other.test().name(), quoted),
            sign);
      }
    }
    if (accepted == 0 && !refused.isEmpty()) {
      return refusal(
          Text.of("rejecting earns no mark, since no visible valid program is accepted"), sign);
    } else if (alike.size() > 1 && SUSPICIOUS * alike.size() >= valid.size()) {
      return Judgement.of(Verdict.UNREAD, Text.of("the program is rejected, but %s", share));
    } else if (!alike.isEmpty() && isOfAnotherPhase(sign, response.test())) {
      return Judgement.of(
          Verdict.UNREAD,
          Text.of(
              "the program is rejected, but by a syntax error that valid programs get too: %s",
              quoted));
    } else if (TOO_FEW * (valid.size() - refused.size()) < valid.size()) {
      return Judgement.of(
          Verdict.UNREAD,
          Text.of(
              "the program is rejected, but so are %s of %s visible valid programs",
              refused.size(), valid.size()));
    }
    return null;
  }

  /** Whether the team speaks of syntax where the reference does not. */
  private static boolean isOfAnotherPhase(Sign sign, Case test) {
    String golden = test.expectation().golden();
    return SYNTAX.matcher(sign.message()).find()
        && !golden.isBlank()
        && !EARLY_ERROR.matcher(golden).find();
  }

  private boolean isAlike(Response other, Response response, Sign sign) {
    return Symptom.refusal(sign.message(), null)
        .isLike(
            Symptom.refusal(signs.read(other).message(), null),
            Texts.wordsOf(other.test().program() + " " + response.test().program()));
  }

  /** The mistake may move a column, but it leaves the line and what is quoted. */
  private static boolean saysTheSame(Sign one, Sign other) {
    String laterNumber = "(?<=[0-9])([^0-9]++)[0-9]++";
    return one.message()
        .replaceAll(laterNumber, "$1")
        .equals(other.message().replaceAll(laterNumber, "$1"));
  }

  private static boolean areTwins(Case one, Case other) {
    Map<String, Long> own = tokensOf(one);
    Map<String, Long> theirs = tokensOf(other);
    long shared = 0;
    long all = 0;
    for (String token :
        Stream.concat(own.keySet().stream(), theirs.keySet().stream())
            .collect(Collectors.toSet())) {
      shared += Math.min(own.getOrDefault(token, 0L), theirs.getOrDefault(token, 0L));
      all += Math.max(own.getOrDefault(token, 0L), theirs.getOrDefault(token, 0L));
    }
    return shared >= TWINS * all;
  }

  private static Map<String, Long> tokensOf(Case test) {
    return TOKEN
        .matcher(test.program())
        .results()
        .collect(Collectors.groupingBy(MatchResult::group, Collectors.counting()));
  }

  private static Judgement refusal(Text reason, Sign sign) {
    return Judgement.of(Verdict.WRONG, reason).showing(Symptom.refusal(sign.message(), null));
  }

  private static Text quote(Response response, Sign sign) {
    return sign.message().isEmpty()
        ? Text.of("exit code %s", response.answer().exitCode())
        : Text.verbatim(Reply.quote(sign.message()));
  }

  /** What could not be learnt. The team's mark then waits for a person. */
  public List<Text> missing() {
    List<Text> missing = new ArrayList<>();
    if (rejected.isEmpty() && mayReject()) {
      missing.add(Text.of("its way to report an error was not learnt"));
    }
    if (runs
        && !showsWork
        && valid.stream()
            .anyMatch(each -> each.hasWorkToShow() && judge(each).verdict() == Verdict.UNREAD)) {
      missing.add(Text.of("its way to print a program's output was not learnt"));
    }
    return missing;
  }

  /** What was learnt, for the staff to read. */
  public Minutes minutes() {
    List<String> learnt = new ArrayList<>();
    learnt.add(
        "accepts %d of %d visible valid programs, and rejects %d of %d with errors"
            .formatted(accepted, valid.size(), rejected.size(), failing.size()));
    rejected.stream()
        .limit(1)
        .forEach(each -> learnt.add("answers an error with " + quote(each, signs.read(each))));
    if (!habits.asideWords().isEmpty()) {
      learnt.add("prints words of its own: " + Reply.quote(String.join(" ", habits.asideWords())));
    }
    missing().forEach(each -> learnt.add(each.toString()));
    return new Minutes("the suite's language", learnt, List.of());
  }

  public Set<Remark> remarks() {
    Map<Remark, Boolean> shown =
        Map.of(
            Remark.BANNER, showsWork && habits.hasBanner(),
            Remark.EXTRA_OUTPUT, !habits.asideWords().isEmpty(),
            Remark.EXIT_0, rejected.stream().anyMatch(each -> each.answer().exitCode() == 0),
            Remark.EXCEPTION, rejected.stream().anyMatch(Response::threw));
    return shown.keySet().stream()
        .filter(each -> shown.getOrDefault(each, false))
        .collect(Collectors.toSet());
  }
}
