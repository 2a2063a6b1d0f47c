package trinity.interpreter.form;

import trinity.interpreter.runtime.Aggregate;

/**
 * A type of the core form: how an engine holds a value. A language that has a kind of value of its
 * own makes a sort for its class. Sorts are compared by identity.
 */
public final class Sort {
  /** The result of an operation that is run for its effect. */
  public static final Sort VOID = new Sort("void", void.class);

  public static final Sort BOOLEAN = new Sort("boolean", boolean.class);

  /** An IEEE 754 double. */
  public static final Sort NUMBER = new Sort("number", double.class);

  /** A 32-bit integer. */
  public static final Sort INT = new Sort("int", int.class);

  /** An integer of any size, held as {@link LargeIntegers} describes. */
  public static final Sort INTEGER = new Sort("integer", long.class);

  public static final Sort TEXT = new Sort("text", String.class);

  /** What {@link Formula.Pack} makes, for an operation with any number of operands. */
  public static final Sort ARRAY = new Sort("array", Object.class);

  private final String name;
  private final Class<?> javaType;

  public Sort(String name, Class<?> javaType) {
    this.name = name;
    this.javaType = javaType;
  }

  public Class<?> javaType() {
    return javaType;
  }

  /** Whether values of this sort are changed in place, and so must keep track of who holds them. */
  public boolean isAggregate() {
    return Aggregate.class.isAssignableFrom(javaType);
  }

  @Override
  public String toString() {
    return name;
  }
}
