package trinity.interpreter.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;

/** The state of one run, apart from its variables: streams and limits. */
public final class Machine {
  private final Input input;
  private final Writer output;
  private final Writer errors;
  private final Limits limits;
  private final MessageLocale locale;
  private final LargeIntegers largeIntegers = new LargeIntegers();
  private final char[] gathered = new char[256];
  private long steps;

  /** The kinds of value that have cells. */
  public enum Celled {
    MATRIX,
    CANVAS,
    FUNCTION
  }

  /** A stream that fails ends the run with an {@link UncheckedIOException}. */
  public Machine(Input input, Writer output, Writer errors, Limits limits) {
    this(input, output, errors, limits, MessageLocale.ENGLISH);
  }

  /** The same, with the locale of what it {@linkplain #tell tells}. */
  public Machine(Input input, Writer output, Writer errors, Limits limits, MessageLocale locale) {
    this.locale = locale;
    this.input = input;
    this.output = output;
    this.errors = errors;
    this.limits = limits;
  }

  public Limits limits() {
    return limits;
  }

  public LargeIntegers largeIntegers() {
    return largeIntegers;
  }

  public void write(String text) {
    try {
      output.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes texts in a row. Short ones go together, since each write takes the writer's lock. */
  public void write(String[] texts) {
    try {
      int length = 0;
      for (String text : texts) {
        if (text.length() <= gathered.length - length) {
          text.getChars(0, text.length(), gathered, length);
          length += text.length();
        } else {
          output.write(gathered, 0, length);
          output.write(text);
          length = 0;
        }
      }
      output.write(gathered, 0, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Tells the person at the keyboard something that is no part of the program's output. */
  public void tell(Text line) {
    try {
      errors.write(line.in(locale) + "\n");
      errors.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The next line of input, or null at its end. Any prompt is shown first. */
  public @Nullable String readLine() {
    flush();
    return input.readLine();
  }

  /** The next run of characters other than white space, or null at the end of the input. */
  public @Nullable String readWord() {
    flush();
    return input.readWord();
  }

  private void flush() {
    try {
      output.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The abort for a {@code read} that finds nothing left; {@code wanted} is as in "a number". */
  public static Abort endOfInput(Site site, Text wanted) {
    return new Abort(
        Diagnostic.of(CommonCode.END_OF_INPUT, site, Text.of("the input has ended"))
            .label(Text.of("this needs %s", wanted)));
  }

  /** Counts one loop iteration or call. */
  public void step(Span place) {
    if (++steps > limits.steps()) {
      throw passed(
          CommonCode.TOO_MANY_STEPS,
          place,
          Text.count(
              limits.steps(),
              "the program took more than %s step",
              "the program took more than %s steps"),
          "--max-steps");
    }
  }

  /** The abort for a call that would pass the limit on depth. */
  public Abort tooDeep(Diagnostic.Call call) {
    Diagnostic error =
        Diagnostic.of(
                CommonCode.CALLS_TOO_DEEP,
                call.site(),
                Text.count(
                    limits.depth(),
                    "more than %s call is in progress",
                    "more than %s calls are in progress"))
            .help(
                limits.depth() < Limits.GREATEST_DEPTH
                    ? Text.of(
                        "if the recursion has no case that ends it, add one; otherwise raise the call depth limit with `--max-depth`")
                    : Text.of(
                        "if the recursion has no case that ends it, add one; otherwise write it as a loop, since `--max-depth` can allow no more"));
    return new Abort(error, limits.depth());
  }

  /** Aborts unless a value of this size is within the limit on cells. */
  public void requireCells(double rows, double columns, Celled kind, Site site) {
    if (rows * columns > limits.cells()) {
      throw passed(
          CommonCode.TOO_MANY_CELLS, site.span(), tooLarge(kind, rows * columns), "--max-cells");
    }
  }

  private Text tooLarge(Celled kind, double cells) {
    Text size = cells < 1e18 ? Text.number((long) cells) : Text.inContext("cells", "so many");
    Text most = Text.number(limits.cells());
    return switch (kind) {
      case MATRIX -> Text.of("a matrix of %s cells is over the limit of %s", size, most);
      case CANVAS -> Text.of("a canvas of %s cells is over the limit of %s", size, most);
      case FUNCTION -> Text.of("a function of %s cells is over the limit of %s", size, most);
    };
  }

  private static Abort passed(Code limit, Span place, Text message, String flag) {
    return new Abort(
        Diagnostic.of(limit, place, message).help(Text.of("`%s` sets this limit", flag)));
  }
}
