package trinity.toolkit.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.Sort;
import trinity.interpreter.form.Variable;
import trinity.interpreter.walk.ValueStack;
import trinity.toolkit.trace.RunStep.Binding;
import trinity.toolkit.trace.RunStep.Change;
import trinity.toolkit.trace.RunStep.Frame;

/**
 * The variables of one call, as a tracer last saw them. Only those that were assigned are pictured
 * again, so a step costs nothing for a grid that it leaves alone.
 */
final class Activation {
  private final Routine routine;
  private final ValueStack stack;
  private final int base;
  private final @Nullable Activation caller;
  private final int depth;
  private final SortedMap<Integer, Binding> bindings = new TreeMap<>();
  private final BitSet assigned = new BitSet();
  private Span place = Span.at(0);
  private Span call = Span.at(0);

  /** While this call waits for another, it cannot change, so all their steps share one picture. */
  private @Nullable Frame waiting;

  /** Describes the frame that the stack has just entered. */
  Activation(Routine routine, ValueStack stack, @Nullable Activation caller) {
    this.routine = routine;
    this.stack = stack;
    this.base = stack.base();
    this.caller = caller;
    this.depth = caller == null ? 0 : caller.depth + 1;
    assigned.set(0, routine.parameters().size());
  }

  Span place() {
    return place;
  }

  void moveTo(Span next) {
    place = next;
  }

  void assigned(Variable variable) {
    if (variable.symbol() != null) {
      assigned.set(variable.slot());
    }
  }

  /** Notes that a function is about to be entered from {@code site}. */
  void waitFor(Span site) {
    call = site;
    waiting = null;
  }

  /** Makes the frame that the callee's steps show for this call, unless that has been done. */
  void pictureWaiting(boolean withVariables) {
    if (waiting == null && withVariables) {
      pictureAssigned(false);
      waiting = frameAt(call);
    } else if (waiting == null) {
      waiting = new Frame(routine.name(), call, depth, List.of(), callerFrame());
    }
  }

  /**
   * The step at the current place. A variable whose block has ended stays for this one step if it
   * was just set, or the last assignment of a block would never be seen.
   */
  RunStep step(RunStep.Kind kind, Span span) {
    if (kind == RunStep.Kind.STATEMENT || kind == RunStep.Kind.LOOP) {
      bindings
          .values()
          .removeIf(old -> hasEnded(old.variable()) && !assigned.get(old.variable().slot()));
    }
    List<Change> changes = pictureAssigned(kind == RunStep.Kind.CALL);
    Value result =
        kind == RunStep.Kind.RETURN ? valueAt(routine.variables().size(), routine.result()) : null;
    RunStep step = new RunStep(kind, span, frameAt(span), changes, result);
    if (kind != RunStep.Kind.CALL) {
      dropEnded();
    }
    return step;
  }

  /** A step inside an expression. It leaves the changes to the next ordinary step. */
  RunStep innerStep(RunStep.Kind kind, Span span, @Nullable Value value) {
    return new RunStep(kind, span, frameAt(place), List.of(), value);
  }

  /** Drops what has gone out of scope, in place of a step that nobody wants. */
  void skipStep() {
    for (int slot = assigned.nextSetBit(0); slot >= 0; slot = assigned.nextSetBit(slot + 1)) {
      if (hasEnded(routine.variables().get(slot))) {
        assigned.clear(slot);
      }
    }
    dropEnded();
  }

  private List<Change> pictureAssigned(boolean areArguments) {
    List<Change> changes = new ArrayList<>();
    for (int slot = assigned.nextSetBit(0); slot >= 0; slot = assigned.nextSetBit(slot + 1)) {
      Variable variable = routine.variables().get(slot);
      Value passed =
          areArguments && caller != null ? caller.pictureOf(stack.objectAt(index(slot))) : null;
      Binding now = new Binding(variable, passed != null ? passed : valueOf(variable));
      Binding before = bindings.put(slot, now);
      changes.add(new Change(now, before == null ? null : before.value()));
    }
    assigned.clear();
    return changes;
  }

  /** The picture of an object that a variable holds, so that recursion does not multiply it. */
  private @Nullable Value pictureOf(@Nullable Object object) {
    for (Binding binding : bindings.values()) {
      if (object != null && object == stack.objectAt(index(binding.variable().slot()))) {
        return binding.value();
      }
    }
    return null;
  }

  private Value valueOf(Variable variable) {
    Variable flag = variable.isSet();
    boolean isUnset = flag != null && stack.bitsAt(index(flag.slot())) == 0;
    return isUnset ? Value.UNSET : valueAt(variable.slot(), variable.sort());
  }

  private void dropEnded() {
    bindings.values().removeIf(binding -> hasEnded(binding.variable()));
  }

  private boolean hasEnded(Variable variable) {
    return !requireNonNull(variable.symbol()).scope().span().contains(place.start());
  }

  private Frame frameAt(Span span) {
    return new Frame(routine.name(), span, depth, List.copyOf(bindings.values()), callerFrame());
  }

  private @Nullable Frame callerFrame() {
    return caller == null ? null : caller.waiting;
  }

  private Value valueAt(int slot, Sort sort) {
    return Value.of(sort, stack.bitsAt(index(slot)), stack.objectAt(index(slot)));
  }

  /** An abort leaves the stack's base wherever it was. */
  private int index(int slot) {
    return base - stack.base() + slot;
  }
}
