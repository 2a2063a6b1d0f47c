package trinity.toolkit;

import java.io.InputStream;
import java.io.Writer;
import trinity.core.text.MessageLocale;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.Limits;
import trinity.interpreter.runtime.Machine;

/** The standard streams of a {@link Job}. Jobs that run one after another may share them. */
public final class Streams {
  private final Input input;
  private final Writer output;
  private final Writer errors;

  /** A job flushes the writers, and closes nothing. */
  public Streams(InputStream input, Writer output, Writer errors) {
    this.input = new Input(input);
    this.output = output;
    this.errors = errors;
  }

  Machine newMachine(Writer programOutput, Limits limits, MessageLocale locale) {
    return new Machine(input, programOutput, errors, limits, locale);
  }

  Writer output() {
    return output;
  }

  Writer errors() {
    return errors;
  }
}
