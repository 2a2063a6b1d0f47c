package trinity.checker.gcl;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import trinity.checker.TypeInWords;
import trinity.core.text.Text;

/** GCL's types. */
public sealed interface Type {
  /** The most bits that an {@code int} may have. */
  int MOST_BITS = 10_000_000;

  /** The types with no parts. */
  enum Basic implements Type, TypeInWords {
    INT,
    BOOL,
    /** The type of a string, or of anything joined to one. It can only be printed. */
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

  /** A function from the integers 0 to {@code length - 1} to the integers. */
  record Function(long length) implements Type {
    // Written out, because linking a record's own equals at its first call would slow start-up.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Function function && length == function.length;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(length);
    }

    @Override
    public String toString() {
      return "function[.." + (length - 1) + "]";
    }
  }
}
