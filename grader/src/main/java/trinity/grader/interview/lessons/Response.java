package trinity.grader.interview.lessons;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.grader.host.Crashes;
import trinity.grader.interview.Reply;
import trinity.grader.reference.FailedRun;
import trinity.grader.reference.Printable;
import trinity.grader.run.Execution;
import trinity.grader.suite.Case;
import trinity.grader.suite.Corrections;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;

/**
 * A team's answer to a case, less colours, stack traces and the program's name.
 *
 * @param due what the program prints, less the reference's own words
 * @param files the verdict on the files that it wrote
 * @param failure the verdict for a crash, or for passing a limit
 * @param threw whether that crash is an exception that the team threw on purpose
 */
public record Response(
    Case test,
    String due,
    Printable printable,
    Answer answer,
    Judgement files,
    @Nullable Judgement failure,
    boolean threw) {
  /** Makes the responses of one team. */
  public static final class Reader {
    private final Asides ofReference;
    private final Crashes crashes;
    private final Corrections corrections;

    /** Takes the visible cases, which show what the reference adds to a program's output. */
    public Reader(List<Case> lessons, Crashes crashes, Corrections corrections) {
      ofReference = Asides.ofReference(lessons);
      this.crashes = crashes;
      this.corrections = corrections;
    }

    public Response read(Case test, Execution run, Judgement files) {
      String printed = Asides.withoutFileNames(test.expectation().printed().text(), test);
      String due =
          ofReference.withoutLabels(printed, new Printable(test.program(), test.input(), ""));
      Printable printable = new Printable(test.program(), test.input(), due);
      Answer answer = run.answer();
      Judgement unreadable = Reply.unreadable(run, test.program(), test.expectation().golden());
      if (unreadable != null) {
        return new Response(
            test, due, printable, new Answer(answer.exitCode(), "", ""), files, unreadable, false);
      }
      Crashes.Crash crash = crashes.find(answer, test.program());
      Judgement failure = Reply.failureOf(crash);
      return new Response(
          test,
          due,
          printable,
          new Answer(answer.exitCode(), plain(answer.out(), test), plain(answer.err(), test)),
          files,
          failure,
          crash != null && crash.sort() == Crashes.Sort.OWN_EXCEPTION);
    }

    private String plain(String output, Case test) {
      return Asides.withoutFileNames(Reply.withoutNoise(output, corrections), test);
    }

    /** All that may be output of a program that fails; see {@link FailedRun}. */
    String possibleOutputOf(Case test) {
      Printable printable = new Printable(test.program(), test.input(), "");
      String golden =
          ofReference.withoutFrame(Asides.withoutFileNames(test.expectation().golden(), test));
      return ofReference.withoutLabels(FailedRun.of(golden, printable).possible(), printable);
    }
  }

  boolean isValid() {
    return test.isValid();
  }

  /** Whether something is due that a command which does nothing would lack. */
  boolean hasWorkToShow() {
    return !due.isBlank() || !test.written().isEmpty();
  }

  /** Those of both streams that are not blank. */
  List<String> lines() {
    return answer.both().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  /** The words that are in neither the program nor its input. */
  Set<String> ownWords() {
    return lines().stream()
        .flatMap(line -> printable.ownWordsOf(line).stream())
        .collect(Collectors.toSet());
  }

  /** What at least a share of some answers have. */
  static Set<String> sharedBy(
      List<Response> answers, double share, Function<Response, Collection<String>> parts) {
    Map<String, Long> counts = countIn(answers, parts);
    counts.values().removeIf(count -> count < share * answers.size());
    return counts.keySet();
  }

  /** In how many answers each part is. */
  static Map<String, Long> countIn(
      List<Response> answers, Function<Response, Collection<String>> parts) {
    return answers.stream()
        .flatMap(each -> parts.apply(each).stream().distinct())
        .collect(Collectors.groupingBy(part -> part, HashMap::new, Collectors.counting()));
  }
}
