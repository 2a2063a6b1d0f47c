package trinity.grader.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import trinity.core.Code;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.io.Sizes;
import trinity.grader.io.TextFiles;
import trinity.grader.judge.Answer;
import trinity.grader.judge.Expectation;
import trinity.grader.judge.Fate;
import trinity.grader.judge.Printout;
import trinity.grader.judge.Vocabulary;
import trinity.toolkit.ExitCode;
import trinity.toolkit.Format;
import trinity.toolkit.Job;
import trinity.toolkit.Language;
import trinity.toolkit.Outcome;
import trinity.toolkit.Stage;
import trinity.toolkit.Streams;

/** What the toolkit itself makes of one case. */
final class Reference {
  private static final Set<Code> READ_FAILURES =
      Set.of(CommonCode.BAD_INPUT, CommonCode.END_OF_INPUT);

  /** The reference passed one of its own limits, so the language gives the case no answer. */
  static final class NoAnswer extends Exception {
    private static final long serialVersionUID = 1;

    NoAnswer(String name, String reason) {
      super("`" + name + "` is left out, since the reference does not finish it: " + reason);
    }
  }

  private record Run(Outcome outcome, Recorder out, Recorder err) {}

  private final CaseFiles files;
  private final Settings settings;
  private final Language language;
  private final String program;
  private final String input;

  Reference(CaseFiles files, Settings settings) {
    this.files = files;
    this.settings = settings;
    this.language =
        requireNonNullElse(
            settings.language(),
            requireNonNullElse(Language.ofFile(files.path()), Language.TRINITY));
    this.program = TextFiles.read(files.program());
    this.input = files.input() == null ? "" : TextFiles.read(files.input());
    if (!language.has(settings.stage())) {
      throw new GradingException(
          "`" + files.path() + "`: " + language + " has no stage `" + settings.stage() + "`");
    } else if (program.indexOf('\0') >= 0) {
      throw new GradingException("`" + files.program() + "` is not a text file; save it as UTF-8");
    }
  }

  String program() {
    return program;
  }

  String input() {
    return input;
  }

  /** The text of a golden file: the listing, and for a program that fails the diagnostics. */
  String golden(Format format) throws NoAnswer {
    Run run = run(format);
    return run.outcome().exitCode() == ExitCode.SUCCESS
        ? run.out().toString()
        : new Answer(0, run.out().toString(), run.err().toString()).both();
  }

  Expectation expectation(String golden) throws NoAnswer {
    Run run = run(Format.TEXT);
    Printout printed = new Printout(run.out().toString(), run.out().seams);
    if (run.outcome().exitCode() != ExitCode.ABORT) {
      Fate fate = run.outcome().exitCode() == ExitCode.SUCCESS ? Fate.ACCEPT : Fate.REJECT;
      return new Expectation(fate, golden, printed, Vocabulary.NONE);
    }
    Vocabulary vocabulary = new Vocabulary(program, stringLiterals());
    // A failed read may complain on standard output, and the wording of that is free too.
    int lastWrite = Math.max(0, printed.seams().previousSetBit(printed.text().length() - 1));
    if (READ_FAILURES.contains(firstError(run.outcome()).code())
        && vocabulary.isMessage(printed.text().substring(lastWrite))) {
      printed = new Printout(printed.text().substring(0, lastWrite), printed.seams());
    }
    return new Expectation(Fate.ABORT, golden, printed, vocabulary);
  }

  private Run run(Format format) throws NoAnswer {
    long most = settings.caseLimits().output();
    Recorder out = new Recorder(most);
    Recorder err = new Recorder(most);
    Outcome outcome;
    try {
      outcome =
          job()
              .stage(settings.stage())
              .format(format)
              .run(new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err));
    } catch (UncheckedIOException full) {
      throw new NoAnswer(files.name(), "it prints more than `max-output`, " + Sizes.show(most));
    }
    if (outcome.exitCode() == ExitCode.LIMIT) {
      Diagnostic limit = firstError(outcome);
      boolean isSteps = limit.code().equals(CommonCode.TOO_MANY_STEPS);
      throw new NoAnswer(files.name(), limit.message() + (isSteps ? " (`max-steps`)" : ""));
    }
    return new Run(outcome, out, err);
  }

  /** Named without its folder, which must stay out of the golden file. */
  private Job job() {
    return Job.ofText(Names.of(files.program()), program)
        .language(language)
        .maxSteps(settings.maxSteps());
  }

  private static Diagnostic firstError(Outcome outcome) {
    return outcome.diagnostics().stream()
        .filter(diagnostic -> diagnostic.code().isError())
        .findFirst()
        .orElseThrow();
  }

  private List<String> stringLiterals() {
    List<String> literals = new ArrayList<>();
    try {
      String listing = job().stage(Stage.LEX).format(Format.JSON).capture("").output();
      for (JsonNode token : new ObjectMapper().readTree(listing).path("tokens")) {
        String text = token.path("text").asText();
        if (text.length() > 2 && (text.startsWith("\"") || text.startsWith("'"))) {
          literals.add(text.substring(1, text.length() - 1));
        }
      }
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("the toolkit's own listing is not JSON", e);
    }
    return literals;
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
