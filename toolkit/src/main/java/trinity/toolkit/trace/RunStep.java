package trinity.toolkit.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.interpreter.form.Variable;

/**
 * A moment of a run: what is about to happen, and the state before it.
 *
 * @param changes the variables of this call that were set since its last step
 * @param result what a {@link Kind#RETURN} gives, or the value of a {@link Kind#VALUE}
 */
public record RunStep(
    Kind kind, Span span, Frame frame, List<Change> changes, @Nullable Value result) {

  /** Why the run pauses here. */
  public enum Kind {
    /** A statement is next, or the condition of a choice. */
    STATEMENT,
    /** A loop decides whether to go round again. */
    LOOP,
    /** A function has its arguments; the span is the call. */
    CALL,
    RETURN,
    END,
    ABORT,
    /** A part of an expression has been computed. The frame still stands at its statement. */
    VALUE,
    /** A short circuit has passed over an operand. */
    SKIP;

    public boolean isInsideExpression() {
      return this == VALUE || this == SKIP;
    }
  }

  /**
   * One call in progress, with its variables in order of declaration.
   *
   * @param at where this call stands; for a caller, the call that it waits for
   * @param depth 0 for the main program
   */
  public record Frame(
      String name, Span at, int depth, List<Binding> bindings, @Nullable Frame caller) {}

  /** A declared variable and its value. */
  public record Binding(Variable variable, Value value) {}

  /** An assignment, even of the same value; {@code before} is null for a new variable. */
  public record Change(Binding binding, @Nullable Value before) {}
}
