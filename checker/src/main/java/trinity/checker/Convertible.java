package trinity.checker;

import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;

/** A type that can tell how to get one of its values from a near miss. */
public interface Convertible {
  /** Help for a value of type {@code found} where this type is wanted; null if there is none. */
  @Nullable Text helpFrom(Object found);
}
