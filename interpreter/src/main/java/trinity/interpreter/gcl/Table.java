package trinity.interpreter.gcl;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.Aggregate;
import trinity.interpreter.runtime.LargeIntegers;

/**
 * A GCL function, as the table of its values. They come and go as {@link LargeIntegers} describes.
 */
public final class Table extends Aggregate {
  public static final Sort SORT = new Sort("table", Table.class);

  private final long[] values;

  /** What is kept beside each value; null while all are small. */
  private @Nullable Object @Nullable [] large;

  Table(int length) {
    this.values = new long[length];
  }

  private Table(Table original) {
    this.values = original.values.clone();
    this.large = original.large == null ? null : original.large.clone();
  }

  Table copy() {
    return new Table(this);
  }

  /** This table if nobody else holds it, and otherwise a copy. */
  Table writable() {
    return isExclusive() ? this : copy();
  }

  long get(int index, LargeIntegers integers) {
    return large == null ? values[index] : integers.load(values[index], large[index]);
  }

  void set(int index, long value, LargeIntegers integers) {
    values[index] = value;
    if (large == null && LargeIntegers.isLarge(value)) {
      large = new Object[values.length];
    }
    if (large != null) {
      large[index] = integers.store(value);
    }
  }

  boolean hasValuesOf(Table other) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] != other.values[i] || !Objects.equals(keptAt(i), other.keptAt(i))) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Object keptAt(int index) {
    return large == null ? null : large[index];
  }

  @Override
  public int rows() {
    return 1;
  }

  @Override
  public int columns() {
    return values.length;
  }

  @Override
  public String cellText(int row, int column) {
    return LargeIntegers.isLarge(values[column])
        ? String.valueOf(keptAt(column))
        : Long.toString(values[column]);
  }
}
