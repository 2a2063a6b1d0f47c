package trinity.checker.trinity;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import trinity.checker.Convertible;
import trinity.checker.Signature;
import trinity.checker.TypeInWords;
import trinity.core.text.Text;

/** Trinity's types. The size of a matrix is part of its type, so sizes are checked statically. */
public sealed interface Type {
  /** The types with no parts. */
  enum Basic implements Type, TypeInWords {
    NUMBER,
    BOOLEAN,
    /** The type of an item that can only be printed. */
    STRING,
    /** The type of an expression whose error has been reported. */
    UNKNOWN;

    @Override
    public Text inWords() {
      return switch (this) {
        case STRING -> Text.inContext("a type", "string");
        case UNKNOWN -> Text.inContext("a type", "unknown");
        default -> Text.verbatim(this);
      };
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** {@code row(n)} and {@code col(n)} are only other names for some of these. */
  record Matrix(long rows, long columns) implements Type, Convertible {
    public Matrix transposed() {
      return new Matrix(columns, rows);
    }

    @Override
    public @Nullable Text helpFrom(Object found) {
      if (!transposed().equals(found)) {
        return null;
      }
      return columns == 1 || rows == 1
          ? Text.of(
              "`{1 : 2}` is a column and `{1, 2}` a row; `'` after a value turns one into the other")
          : Text.of("the sizes fit if you transpose it, with `'` after the value");
    }

    // Written out, because linking a record's own equals at its first call would slow start-up.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Matrix matrix && rows == matrix.rows && columns == matrix.columns;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(31 * rows + columns);
    }

    @Override
    public String toString() {
      return "matrix(" + rows + ", " + columns + ")";
    }
  }

  /** The type of a function's name, which is no expression. */
  record Function(Signature<Type> signature) implements Type {
    @Override
    public String toString() {
      return signature.toString();
    }
  }
}
