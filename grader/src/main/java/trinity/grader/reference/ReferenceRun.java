package trinity.grader.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.grader.io.Sizes;
import trinity.grader.verdict.Answer;
import trinity.lexer.Token;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.ExitCode;
import trinity.toolkit.Format;
import trinity.toolkit.Job;
import trinity.toolkit.Outcome;
import trinity.toolkit.Stage;
import trinity.toolkit.Streams;

/** What the toolkit itself makes of one program, at one stage and in one format. */
public final class ReferenceRun {
  private static final Set<Code> READ_FAILURES =
      Set.of(CommonCode.BAD_INPUT, CommonCode.END_OF_INPUT);

  private final Question question;
  private final Recorder out;
  private final Recorder err;
  private final Outcome outcome;

  /**
   * A program, and how far the reference may go with it.
   *
   * @param fileName without its folder, which must stay out of a golden file
   */
  public record Question(
      AnyLanguage language,
      String fileName,
      String program,
      String input,
      long maxSteps,
      long maxOutput) {
    public Question withProgram(String other) {
      return new Question(language, fileName, other, input, maxSteps, maxOutput);
    }
  }

  /** The reference passed one of its own limits, so the language gives the program no answer. */
  public static final class PastLimit extends Exception {
    private static final long serialVersionUID = 1;

    PastLimit(String reason) {
      super(reason);
    }
  }

  public ReferenceRun(Question question, Stage stage, Format format) throws PastLimit {
    this.question = question;
    out = new Recorder(question.maxOutput());
    err = new Recorder(question.maxOutput());
    InputStream input = new ByteArrayInputStream(question.input().getBytes(UTF_8));
    try {
      outcome =
          Job.ofText(question.fileName(), question.program())
              .language(question.language())
              .maxSteps(question.maxSteps())
              .stage(stage)
              .format(format)
              .run(new Streams(input, out, err));
    } catch (UncheckedIOException full) {
      throw new PastLimit("it prints more than `max-output`, " + Sizes.show(question.maxOutput()));
    }
    if (outcome.exitCode() == ExitCode.LIMIT) {
      Diagnostic limit = errors().get(0);
      boolean isSteps = limit.code().equals(CommonCode.TOO_MANY_STEPS);
      throw new PastLimit(limit.message() + (isSteps ? " (`max-steps`)" : ""));
    }
  }

  public @Nullable Stage failedStage() {
    return outcome.failedStage();
  }

  public List<Diagnostic> errors() {
    return outcome.diagnostics().stream().filter(each -> each.code().isError()).toList();
  }

  /** The text of a golden file: the listing, and for a program that fails the diagnostics. */
  public String golden() {
    return outcome.exitCode() == ExitCode.SUCCESS
        ? out.toString()
        : new Answer(0, out.toString(), err.toString()).both();
  }

  /** For a run in the format {@code text}, which keeps diagnostics apart from what is printed. */
  public Expectation expectation(String golden) {
    Printout printed = new Printout(out.toString(), out.seams);
    if (outcome.exitCode() != ExitCode.ABORT) {
      Fate fate = outcome.exitCode() == ExitCode.SUCCESS ? Fate.ACCEPT : Fate.REJECT;
      return new Expectation(fate, golden, printed, Vocabulary.NONE);
    }
    Vocabulary vocabulary = vocabulary();
    // A failed read may complain on standard output, and the wording of that is free too.
    int lastWrite = Math.max(0, printed.seams().previousSetBit(printed.text().length() - 1));
    if (READ_FAILURES.contains(errors().get(0).code())
        && vocabulary.isMessage(printed.text().substring(lastWrite))) {
      printed = new Printout(printed.text().substring(0, lastWrite), printed.seams());
    }
    return new Expectation(Fate.ABORT, golden, printed, vocabulary);
  }

  /** What the program could print. */
  public Vocabulary vocabulary() {
    Source source = new Source(question.fileName(), question.program());
    List<String> literals =
        question.language().definition().newLexer().scan(source).tokens().stream()
            .map(Token::text)
            .filter(text -> text.length() > 2 && (text.startsWith("\"") || text.startsWith("'")))
            .map(text -> text.substring(1, text.length() - 1))
            .toList();
    return new Vocabulary(question.program(), literals);
  }

  /** Keeps what is written and where each write ended. It fails when full, which ends the job. */
  private static final class Recorder extends Writer {
    private final StringBuilder text = new StringBuilder();
    private final BitSet seams = new BitSet();
    private final long capacity;

    Recorder(long capacity) {
      this.capacity = capacity;
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
      if (text.length() + (long) length > capacity) {
        throw new IOException("full");
      }
      seams.set(text.append(characters, offset, length).length());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    @Override
    public String toString() {
      return text.toString();
    }
  }
}
