package trinity.interpreter.walk;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.Sort;
import trinity.interpreter.form.Variable;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Site;

/**
 * The frames of all calls in progress, each topped by the values that its current formula has
 * computed so far. A place holds a primitive in {@code bits} or a reference in {@code objects}, so
 * nothing is boxed. Indices count from {@code base}: the start of a frame, or of some operands.
 */
public final class ValueStack implements Operands {
  private final Machine machine;
  private long[] bits = new long[64];
  private @Nullable Object[] objects = new Object[64];
  private int top;
  private int base;
  private Site site = Site.NOWHERE;

  ValueStack(Machine machine) {
    this.machine = machine;
  }

  /** Makes a frame whose first slots are the arguments on top, and gives the caller's base. */
  int enter(Routine routine) {
    int callerBase = base;
    base = top - routine.parameters().size();
    top = base + routine.variables().size();
    reserve();
    return callerBase;
  }

  /** Replaces the frame with the value on top of it. */
  void leave(int callerBase) {
    long resultBits = bits[top - 1];
    Object result = objects[top - 1];
    Arrays.fill(objects, base, top, null);
    top = base;
    base = callerBase;
    push(resultBits, result);
  }

  /** Replaces the operands on top with the operation's result. */
  void apply(Formula.Apply formula) {
    int frame = base;
    base = top - formula.operands().size();
    site = formula.site();
    formula.operation().apply(this);
    int end = top;
    top = formula.sort() == Sort.VOID ? base : base + 1;
    for (int i = top; i < end; i++) {
      objects[i] = null;
    }
    base = frame;
  }

  public void push(long primitive, @Nullable Object reference) {
    bits[top] = primitive;
    objects[top++] = reference;
    reserve();
  }

  public long popBits() {
    return bits[--top];
  }

  public @Nullable Object popObject() {
    Object reference = objects[--top];
    objects[top] = null;
    return reference;
  }

  /** The slot, counted from the current frame, of the value that was computed last. */
  public int topSlot() {
    return top - 1 - base;
  }

  /** The primitive in a slot of the current frame. */
  public long bitsAt(int slot) {
    return bits[base + slot];
  }

  /** The reference in a slot of the current frame. */
  public @Nullable Object objectAt(int slot) {
    return objects[base + slot];
  }

  public void set(int slot, long primitive, @Nullable Object reference) {
    bits[base + slot] = primitive;
    objects[base + slot] = reference;
  }

  /** Where the current frame starts; slot 0 of a caller's frame is at its base less this one. */
  public int base() {
    return base;
  }

  void popInto(Variable variable) {
    long primitive = bits[top - 1];
    Object reference = popObject();
    set(
        variable.slot(),
        primitive,
        variable.sort() == Sort.INTEGER ? machine.largeIntegers().store(primitive) : reference);
  }

  /** Keeps one place free, for the result of an operation without operands. */
  private void reserve() {
    if (top >= bits.length) {
      bits = Arrays.copyOf(bits, 2 * top);
      objects = Arrays.copyOf(objects, 2 * top);
    }
  }

  @Override
  public double number(int index) {
    return Double.longBitsToDouble(bitsAt(index));
  }

  @Override
  public boolean truth(int index) {
    return bitsAt(index) != 0;
  }

  @Override
  public int int32(int index) {
    return (int) bitsAt(index);
  }

  @Override
  public long integer(int index) {
    return bitsAt(index);
  }

  @Override
  public <T> T object(int index, Class<T> type) {
    return type.cast(requireNonNull(objectAt(index)));
  }

  @Override
  public Site site() {
    return site;
  }

  @Override
  public Machine machine() {
    return machine;
  }

  @Override
  public void giveNumber(double result) {
    set(0, Double.doubleToRawLongBits(result), null);
  }

  @Override
  public void giveTruth(boolean result) {
    set(0, result ? 1 : 0, null);
  }

  @Override
  public void giveInteger(long result) {
    set(0, result, null);
  }

  @Override
  public void giveObject(Object result) {
    set(0, 0, result);
  }
}
