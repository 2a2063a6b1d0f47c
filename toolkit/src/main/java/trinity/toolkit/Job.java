package trinity.toolkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.text.MessageLocale;
import trinity.interpreter.runtime.Limits;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.pipeline.DeepStack;
import trinity.toolkit.pipeline.SourceFiles;

/**
 * One program, and what to do with it. Unless told otherwise, a job runs the program, in the
 * language of its extension or else Trinity, in the text format, and under the default limits. Any
 * number of jobs may run at once.
 */
public final class Job {
  private final String name;
  private final Result<Source> source;
  private AnyLanguage language;
  private Stage stage = Stage.RUN;
  private Format format = Format.TEXT;
  private Engine engine = Engine.AUTO;
  private Limits limits = Limits.DEFAULT;
  private Palette listingColours = Palette.PLAIN;
  private Palette diagnosticColours = Palette.PLAIN;

  private MessageLocale locale = MessageLocale.ENGLISH;

  private Job(String name, Result<Source> source) {
    this.name = name;
    this.source = source;
    this.language = Objects.requireNonNullElse(Language.ofFile(name), Language.TRINITY);
  }

  /** A program given as text; diagnostics call it {@code name}. */
  public static Job ofText(String name, String text) {
    return new Job(name, new Result<>(new Source(name, text), List.of()));
  }

  /** A program in a file. If that cannot be read, running the job says why. */
  public static Job ofFile(String path) {
    return new Job(path, SourceFiles.read(path));
  }

  /** A program in the rest of a stream, in any encoding that a file may have. */
  public static Job ofStream(String name, InputStream stream) {
    return new Job(name, SourceFiles.read(name, stream));
  }

  /**
   * A program that the toolkit's own modules have read, or failed to. No part of the stable API.
   */
  public static Job ofRead(String name, Result<Source> source) {
    return new Job(name, source);
  }

  /** Overrides the language that the name suggests. */
  public Job language(Language value) {
    language = value;
    return this;
  }

  /** The same for any language. One from a file needs the stage {@code LEX} or {@code PARSE}. */
  public Job language(AnyLanguage value) {
    language = value;
    return this;
  }

  /** Sets the stage to show. */
  public Job stage(Stage value) {
    stage = value;
    return this;
  }

  /** Sets how the stage is shown. */
  public Job format(Format value) {
    format = value;
    return this;
  }

  /** Sets what runs the program. */
  public Job engine(Engine value) {
    engine = value;
    return this;
  }

  /** Limits the calls in progress at once. More than 10,000,000 counts as that many. */
  public Job maxDepth(int calls) {
    limits = new Limits(calls, limits.cells(), limits.steps());
    return this;
  }

  /** Limits the cells of one matrix, canvas or function. */
  public Job maxCells(int cells) {
    limits = new Limits(limits.depth(), cells, limits.steps());
    return this;
  }

  /** Limits the loop iterations and calls of the run. */
  public Job maxSteps(long steps) {
    limits = new Limits(limits.depth(), limits.cells(), steps);
    return this;
  }

  /** Sets whether the text format colours its listings, and its diagnostics, for a terminal. */
  public Job colour(boolean listings, boolean diagnostics) {
    listingColours = listings ? Palette.ANSI : Palette.PLAIN;
    diagnosticColours = diagnostics ? Palette.ANSI : Palette.PLAIN;
    return this;
  }

  /**
   * Sets the language of printed diagnostics, such as {@code es}. The default is English, whatever
   * the system's locale.
   *
   * @throws IllegalArgumentException if there is no catalogue for it
   */
  public Job locale(String name) {
    MessageLocale named = MessageLocale.named(name);
    if (named == null) {
      throw new IllegalArgumentException("no locale " + name + " among " + MessageLocale.tags());
    }
    locale = named;
    return this;
  }

  /**
   * Does the job. Whatever is wrong with the program is reported, never thrown.
   *
   * @throws IllegalArgumentException if the language has no such stage, or the stage no such format
   * @throws UncheckedIOException if a writer fails, which also stops the program
   */
  public Outcome run(Streams streams) {
    if (!language.has(stage) || !stage.has(format)) {
      throw new IllegalArgumentException(
          language + " has no stage " + stage + " in the format " + format);
    }
    Execution.Settings settings =
        new Execution.Settings(
            language, stage, format, engine, limits, listingColours, diagnosticColours, locale);
    return DeepStack.call(new Execution(name, source, settings, streams));
  }

  /** Does the job with {@code input} as its standard input, and keeps what it writes. */
  public Transcript capture(String input) {
    StringWriter output = new StringWriter();
    StringWriter errors = new StringWriter();
    Outcome outcome =
        run(new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), output, errors));
    return new Transcript(outcome, output.toString(), errors.toString());
  }
}
