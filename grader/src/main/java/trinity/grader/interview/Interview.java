package trinity.grader.interview;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trinity.grader.host.Crashes;
import trinity.grader.reference.ReferenceRun;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.grader.run.Execution;
import trinity.grader.suite.Remark;
import trinity.toolkit.Stage;

/** Puts programs to one submission, within a budget of runs, and keeps a record of it all. */
public final class Interview {
  static final int MOST_RUNS = 60;

  /** Each run that hangs costs a whole timeout. */
  private static final int MOST_STOPPED = 5;

  private static final long MAX_STEPS = 100_000;
  private static final long MAX_OUTPUT = 1 << 20;

  private final Script script;
  private final Stage stage;
  private final String fileName;
  private final Subject subject;
  private final Crashes crashes;
  private final List<Exchange> exchanges = new ArrayList<>();
  private final Map<String, Sample> samples = new LinkedHashMap<>();
  private final Set<String> learnt = new LinkedHashSet<>();
  private final Set<Remark> remarks = EnumSet.noneOf(Remark.class);
  private String outputFile = "";
  private Predicate<Sample> accepted = sample -> sample.reply().failure() == null;

  public Interview(Script script, Stage stage, String extension, Subject subject, Crashes crashes) {
    this.script = script;
    this.stage = stage;
    this.fileName = "interview" + extension;
    this.subject = subject;
    this.crashes = crashes;
  }

  public Script script() {
    return script;
  }

  public Stage stage() {
    return stage;
  }

  public RightAnswer rightAnswer(String program, String input) {
    try {
      return RightAnswer.of(
          new ReferenceRun.Question(
              script.language(), fileName, program + "\n", input, MAX_STEPS, MAX_OUTPUT),
          stage);
    } catch (ReferenceRun.PastLimit e) {
      throw new IllegalStateException("the interview's programs are tiny", e);
    }
  }

  /** The team's answer, which is asked for once; null if the interview has had to end. */
  public @Nullable Sample ask(RightAnswer right) throws IOException, InterruptedException {
    Sample sample = samples.get(right.source().text());
    Subject.Run run = sample == null ? run(right) : null;
    if (run != null) {
      sample = new Sample(right, Reply.of(run.execution(), right, crashes));
      samples.put(right.source().text(), sample);
    }
    return sample;
  }

  /** The answer to a valid program; null unless the team accepts it. */
  public @Nullable Sample askValid(String program) throws IOException, InterruptedException {
    return askValid(program, "");
  }

  public @Nullable Sample askValid(String program, String input)
      throws IOException, InterruptedException {
    Sample sample = ask(rightAnswer(program, input));
    return sample != null && accepted.test(sample) ? sample : null;
  }

  /** The answers to those of some valid programs that the team accepts. */
  public List<Sample> askValid(List<String> programs) throws IOException, InterruptedException {
    List<Sample> answers = new ArrayList<>();
    for (String program : programs) {
      Optional.ofNullable(askValid(program)).ifPresent(answers::add);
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

  public String outputFile() {
    return outputFile;
  }

  /** Says how to tell that the team accepts a program, once that is known. */
  public void acceptedWhen(Predicate<Sample> test) {
    accepted = test;
  }

  public List<Sample> samples() {
    return List.copyOf(samples.values());
  }

  /** Notes a finding, for the staff to read. */
  public void note(String finding) {
    learnt.add(finding);
  }

  public void remark(Remark remark) {
    remarks.add(remark);
  }

  public Minutes minutes() {
    return new Minutes(script.language().toString(), List.copyOf(learnt), List.copyOf(exchanges));
  }

  public Set<Remark> remarks() {
    return remarks;
  }
}
