package trinity.toolkit;

import java.util.Locale;
import trinity.interpreter.jvm.CompilingWalker;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.walk.Walker;

/**
 * What runs a program. All give the same output and diagnostics. Each prints as its name on the
 * command line.
 */
public enum Engine {
  /** Walks the core form, and compiles the loops and functions that turn out to run often. */
  AUTO,
  /** Only walks the core form. */
  WALK,
  /** Compiles the core form to JVM bytecode before running it. */
  JVM;

  Walker start(Machine machine) {
    return this == WALK
        ? new Walker(machine)
        : new CompilingWalker(
            machine, this == JVM ? CompilingWalker.EAGER : CompilingWalker.PATIENT);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
