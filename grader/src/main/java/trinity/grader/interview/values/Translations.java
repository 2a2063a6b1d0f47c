package trinity.grader.interview.values;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.host.Crashes;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Judged;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Subject;
import trinity.grader.io.Names;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.grader.run.Execution;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.Stage;

/** Finds where a translator puts its translation, runs that, and judges what it prints. */
public final class Translations {
  /** The name for a translator that wants one as its second argument. */
  private static final String OUTPUT_FILE = "translation.py";

  /** What a translator's tools leave behind. */
  private static final Pattern BY_PRODUCT =
      Pattern.compile("(?s).*(?:parsetab\\.py|lextab\\.py|parser\\.out|\\.pyc)");

  private static final int MOST_TRIED = 3;

  private final FinalState state;
  private final Crashes crashes;

  /** Where the translation is; null if the interview found none that runs. */
  private @Nullable Outlet place;

  /** The exception with which a translation aborts, if the team's do so by one. */
  private String abort = "";

  /** Where a translator may put its translation. */
  private record Outlet(Text name, boolean isFile) {}

  public Translations(Interview interview, double tolerance)
      throws IOException, InterruptedException {
    crashes = interview.crashes();
    state = new FinalState(new Numerals(tolerance, 0));
    for (String outputFile : List.of("", OUTPUT_FILE)) {
      for (String program : interview.script().list("states")) {
        if (place == null) {
          interview.nameOutput(outputFile);
          find(interview, interview.rightAnswer(program, ""));
        }
      }
    }
    if (place == null) {
      interview.nameOutput("");
      interview.note("makes no translation that prints a final state");
    } else {
      interview.note("puts its translation in " + place.name());
      learnAbort(interview);
    }
  }

  private void find(Interview interview, RightAnswer right)
      throws IOException, InterruptedException {
    Subject.Run run = interview.run(right);
    Map<Outlet, String> candidates = run == null ? Map.of() : candidates(right, run);
    for (Map.Entry<Outlet, String> candidate :
        candidates.entrySet().stream().limit(MOST_TRIED).toList()) {
      Execution execution = interview.runPython(candidate.getValue());
      // The values may be wrong. That is for the cases to show.
      if (execution != null
          && Texts.wordsOf(execution.answer().out()).containsAll(right.state().keySet())) {
        place = candidate.getKey();
        state.learn(right, execution.answer().out());
        return;
      }
    }
  }

  /** Each text that may be the translation, by where it is. */
  private static Map<Outlet, String> candidates(RightAnswer right, Subject.Run run) {
    Map<Outlet, String> candidates = new LinkedHashMap<>();
    String stem = Names.stem(right.source().name());
    new TreeMap<>(run.written())
        .forEach(
            (name, text) -> {
              if (!BY_PRODUCT.matcher(name).matches()) {
                candidates.put(
                    new Outlet(
                        Text.of("the file %s", Wording.quote(name.replace(stem, "NAME"))), true),
                    text);
              }
            });
    String out = run.execution().answer().out();
    for (Map.Entry<String, JsonNode> field : Framing.asJson(out).properties()) {
      if (field.getValue().asText().contains("print")) {
        candidates.put(
            new Outlet(Text.of("the JSON field %s", Wording.quote(field.getKey())), false),
            field.getValue().asText());
      }
    }
    candidates.put(
        new Outlet(Text.inContext("after a preposition", "standard output"), false), out);
    candidates.values().removeIf(String::isBlank);
    return candidates;
  }

  /** A short name may turn up inside a file's own name, so any one file will do for that. */
  private @Nullable String translationIn(RightAnswer right, Subject.Run run) {
    Map<Outlet, String> candidates = candidates(right, run);
    List<Outlet> files = candidates.keySet().stream().filter(Outlet::isFile).toList();
    boolean isInAFile =
        place != null && place.isFile() && !candidates.containsKey(place) && !files.isEmpty();
    return candidates.get(isInAFile ? files.get(0) : place);
  }

  private void learnAbort(Interview interview) throws IOException, InterruptedException {
    for (Script.Family family : interview.script().families()) {
      for (String program : family.mistaken()) {
        RightAnswer right = interview.rightAnswer(program, "");
        Answer answer = right.failed() == Stage.RUN ? translateAndRun(interview, right) : null;
        Answer twin =
            answer == null
                ? null
                : translateAndRun(interview, interview.rightAnswer(family.valid(), ""));
        if (answer != null && twin != null && twin.exitCode() == 0) {
          abort = exceptionIn(answer);
        }
      }
    }
  }

  private @Nullable Answer translateAndRun(Interview interview, RightAnswer right)
      throws IOException, InterruptedException {
    Subject.Run run = interview.run(right);
    String translation = run == null ? null : translationIn(right, run);
    Execution execution = translation == null ? null : interview.runPython(translation);
    return execution == null ? null : execution.answer();
  }

  private String exceptionIn(Answer answer) {
    Crashes.Crash crash = crashes.find(answer, "");
    return crash == null ? "" : crash.cause().toString().replaceAll(":.*", "");
  }

  /** A translator lists nothing that could be judged without running it. */
  public Listing listing() {
    return sample ->
        place != null
            ? Judgement.PASS
            : Judgement.of(
                Verdict.WRONG,
                Text.of("no translation prints a final state, even for the simplest programs"));
  }

  /** Takes the translator's run on a program that it must translate. */
  public Judged judge(RightAnswer right, Subject.Run run, Subject subject)
      throws IOException, InterruptedException {
    String translation = translationIn(right, run);
    if (translation == null) {
      Text reason = Text.of("there is no translation in %s", requireNonNull(place).name());
      return new Judged(run.execution(), Judgement.of(Verdict.WRONG, reason));
    }
    Execution execution = subject.runPython(translation);
    Judgement breach = execution.breach();
    return new Judged(execution, breach != null ? breach : judge(right, execution.answer()));
  }

  private Judgement judge(RightAnswer right, Answer answer) {
    Crashes.Crash crash = crashes.find(answer, right.source().text());
    boolean aborts = right.failed() == Stage.RUN;
    if (crash != null && !(aborts && exceptionIn(answer).equals(abort))) {
      return Judgement.of(Verdict.CRASH, Text.of("the translation fails: %s", crash.cause()));
    } else if (!aborts) {
      return answer.exitCode() == 0
          ? state.judge(right, answer.out())
          : Judgement.of(
              Verdict.WRONG, Text.of("the translation ends with exit code %s", answer.exitCode()));
    }
    Notation.Match match = state.matchPrinted(right, answer.out());
    if (match.difference() != null) {
      return Judgement.unless(match.difference(), Text.of("the output before the abort differs"));
    }
    String rest = answer.out().substring(match.end());
    boolean saysSo =
        answer.exitCode() != 0
            || !answer.err().isBlank()
            || (!rest.contains("{") && right.vocabulary().isMessage(rest));
    Diagnostic error = right.errors().get(0);
    return saysSo
            && !rest.contains("{")
            && right.vocabulary().findOutput(rest, right.printed().text()) < 0
        ? Judgement.PASS
        : right.wrongAt(
            error.span(), Text.of("the translation does not abort (%s)", error.headline()));
  }
}
