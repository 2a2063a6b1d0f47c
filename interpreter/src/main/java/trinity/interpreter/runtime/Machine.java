package trinity.interpreter.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import trinity.core.Code;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.Wording;

/** The state of one run, apart from its variables: streams and limits. */
public final class Machine {
  private final Input input;
  private final Writer output;
  private final Writer errors;
  private final Limits limits;
  private final LargeIntegers largeIntegers = new LargeIntegers();
  private final char[] gathered = new char[256];
  private long steps;

  /** A stream that fails ends the run with an {@link UncheckedIOException}. */
  public Machine(Input input, Writer output, Writer errors, Limits limits) {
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
  public void tell(String line) {
    try {
      errors.write(line + "\n");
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
  public static Abort endOfInput(Site site, String wanted) {
    return new Abort(
        Diagnostic.of(CommonCode.END_OF_INPUT, site, "the input has ended")
            .label("this needs " + wanted));
  }

  /** Counts one loop iteration or call. */
  public void step(Span place) {
    if (++steps > limits.steps()) {
      throw passed(
          CommonCode.TOO_MANY_STEPS,
          place,
          "the program took more than " + Wording.count(limits.steps(), "step"),
          "--max-steps");
    }
  }

  /** The abort for a call that would pass the limit on depth. */
  public Abort tooDeep(Diagnostic.Call call) {
    Diagnostic error =
        Diagnostic.of(
                CommonCode.CALLS_TOO_DEEP,
                call.site(),
                "more than "
                    + Wording.count(limits.depth(), "call")
                    + (limits.depth() == 1 ? " is" : " are")
                    + " in progress")
            .help(
                "if the recursion has no case that ends it, add one; otherwise "
                    + (limits.depth() < Limits.GREATEST_DEPTH
                        ? "raise the call depth limit with `--max-depth`"
                        : "write it as a loop, since `--max-depth` can allow no more"));
    return new Abort(error, limits.depth());
  }

  /** Aborts unless a {@code what}, such as "matrix", of this size is within the limit on cells. */
  public void requireCells(double rows, double columns, String what, Site site) {
    if (rows * columns > limits.cells()) {
      String size = rows * columns < 1e18 ? Wording.grouped((long) (rows * columns)) : "so many";
      String message =
          "a "
              + what
              + " of "
              + size
              + " cells is over the limit of "
              + Wording.grouped(limits.cells());
      throw passed(CommonCode.TOO_MANY_CELLS, site.span(), message, "--max-cells");
    }
  }

  private static Abort passed(Code limit, Span place, String message, String flag) {
    return new Abort(Diagnostic.of(limit, place, message).help("`" + flag + "` sets this limit"));
  }
}
