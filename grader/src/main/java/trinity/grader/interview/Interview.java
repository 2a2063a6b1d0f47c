package trinity.grader.interview;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.host.Crashes;
import trinity.grader.reference.ReferenceRun;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.grader.run.Execution;
import trinity.grader.suite.Corrections;
import trinity.grader.suite.Remark;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Stage;

/**
 * Gathers one team's answers, and keeps a record of what is learnt from them. Its <em>probes</em>
 * are tiny programs of the grader's own; its <em>cases</em> are the suite's visible ones.
 */
public final class Interview {
  public static final int MOST_RUNS = 150;

  /** Each run that hangs costs a whole timeout. After so many, only the cases are learnt from. */
  private static final int MOST_STOPPED = 8;

  private static final long MAX_STEPS = 100_000;
  private static final long MAX_OUTPUT = 1 << 20;

  private final Script script;
  private final Stage stage;
  private final String fileName;
  private final Subject subject;
  private final Crashes crashes;
  private final Corrections corrections;
  private final List<Exchange> exchanges = new ArrayList<>();
  private final Map<String, Sample> probes = new LinkedHashMap<>();
  private final List<Sample> cases = new ArrayList<>();
  private final Set<String> learnt = new LinkedHashSet<>();
  private final Set<Text> missing = new LinkedHashSet<>();
  private final Set<Remark> remarks = EnumSet.noneOf(Remark.class);
  private String outputFile = "";
  private Predicate<Sample> isAccepted = sample -> sample.reply().failure() == null;

  /** Takes the extension of the suite's programs, since a command may insist on it. */
  public Interview(
      AnyLanguage language,
      Stage stage,
      String extension,
      Subject subject,
      Crashes crashes,
      Corrections corrections) {
    this.script = Script.of(language);
    this.stage = stage;
    this.fileName = "interview" + extension;
    this.subject = subject;
    this.crashes = crashes;
    this.corrections = corrections;
  }

  public Script script() {
    return script;
  }

  public Stage stage() {
    return stage;
  }

  public Crashes crashes() {
    return crashes;
  }

  public Corrections corrections() {
    return corrections;
  }

  public RightAnswer rightAnswer(String program, String input) {
    try {
      return RightAnswer.of(
          new ReferenceRun.Question(
              script.language(),
              fileName,
              script.respell(program) + "\n",
              input,
              MAX_STEPS,
              MAX_OUTPUT),
          stage);
    } catch (ReferenceRun.PastLimit e) {
      throw new IllegalStateException("the interview's programs are tiny", e);
    }
  }

  public Sample sampleOf(RightAnswer right, Execution run) {
    return new Sample(right, Reply.of(run, right, crashes, corrections));
  }

  /** Adds the answer to a case. What is learnt depends on their order, so that must be fixed. */
  public void addCase(RightAnswer right, Execution run) {
    cases.add(sampleOf(right, run));
  }

  /** The team's answer to a probe, which is asked once; null if no more may be asked. */
  public @Nullable Sample ask(RightAnswer right) throws IOException, InterruptedException {
    Sample sample = probes.get(right.source().text());
    Subject.Run run = sample == null ? run(right) : null;
    if (run != null) {
      sample = sampleOf(right, run.execution());
      probes.put(right.source().text(), sample);
    }
    return sample;
  }

  /** The answer to a valid program; null unless the team accepts it. */
  public @Nullable Sample askValid(String program, String input)
      throws IOException, InterruptedException {
    Sample sample = ask(rightAnswer(program, input));
    return sample != null && accepts(sample) ? sample : null;
  }

  /** The answers to those of some valid programs that the team accepts. */
  public List<Sample> askValid(List<String> programs) throws IOException, InterruptedException {
    List<Sample> answers = new ArrayList<>();
    for (String program : programs) {
      Optional.ofNullable(askValid(program, "")).ifPresent(answers::add);
    }
    return answers;
  }

  public Subject.@Nullable Run run(RightAnswer right) throws IOException, InterruptedException {
    if (isOver()) {
      return null;
    }
    ReferenceRun.Question question = right.question();
    Subject.Run run = subject.answer(fileName, question.program(), question.input(), outputFile);
    exchanges.add(Exchange.of(question.program(), question.input(), run.execution()));
    return run;
  }

  /** Runs a program that is no probe, in the way that the team wants to be called. */
  public Subject.Run put(RightAnswer right, Subject to) throws IOException, InterruptedException {
    ReferenceRun.Question question = right.question();
    return to.answer(question.fileName(), question.program(), question.input(), outputFile);
  }

  public @Nullable Execution runPython(String translation)
      throws IOException, InterruptedException {
    if (isOver()) {
      return null;
    }
    Execution run = subject.runPython(translation);
    exchanges.add(Exchange.of(translation, "", run));
    return run;
  }

  private boolean isOver() {
    return exchanges.size() >= MOST_RUNS
        || exchanges.stream().filter(each -> each.stopped() != null).count() >= MOST_STOPPED;
  }

  /** From now on the team gets this name as a second argument; or none, if it is empty. */
  public void nameOutput(String file) {
    outputFile = file;
  }

  /** Says how to tell that the team accepts a program, once that is known. */
  public void acceptedWhen(Predicate<Sample> test) {
    isAccepted = test;
  }

  public boolean accepts(Sample sample) {
    return sample.isValid() && isAccepted.test(sample);
  }

  /** The valid cases that the team accepts, the shortest first. */
  public List<Sample> acceptedCases() {
    return cases.stream()
        .filter(this::accepts)
        .sorted(Comparator.comparingInt(sample -> sample.right().tokens().size()))
        .toList();
  }

  /** The probes so far, and then the cases. */
  public List<Sample> samples() {
    return Stream.concat(probes.values().stream(), cases.stream()).toList();
  }

  /** Notes what was learnt, for the staff to read. */
  public void note(String sentence) {
    learnt.add(sentence);
  }

  /** Notes what could not be learnt. The team's mark then waits for a person. */
  public void noteMissing(Text sentence) {
    learnt.add(sentence.toString());
    missing.add(sentence);
  }

  public void remark(Remark remark) {
    remarks.add(remark);
  }

  public Minutes minutes() {
    return new Minutes(script.language().toString(), List.copyOf(learnt), List.copyOf(exchanges));
  }

  public List<Text> missing() {
    return List.copyOf(missing);
  }

  public Set<Remark> remarks() {
    return remarks;
  }
}
