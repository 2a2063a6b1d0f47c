package trinity.checker.vectorinox;

import java.util.Locale;
import trinity.checker.Signature;
import trinity.checker.TypeInWords;
import trinity.core.text.Text;

/** Vectorinox's types. Sizes are no part of them: those are checked when the program runs. */
public sealed interface Type {
  /** The types of expressions. No variable is a {@code BOOLEAN} or a {@code STRING}. */
  enum Basic implements Type, TypeInWords {
    NUM,
    VEC,
    MAT,
    BOOLEAN,
    STRING,
    /** The type of an expression whose error has been reported. */
    UNKNOWN;

    @Override
    public Text inWords() {
      return switch (this) {
        case BOOLEAN -> Text.inContext("a type", "boolean");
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

  /** The type of a function's name, which is no expression. */
  record Function(Signature<Type> signature) implements Type {
    @Override
    public String toString() {
      return signature.toString();
    }
  }

  /** Whether this is {@code vec} or {@code mat}. */
  default boolean hasCells() {
    return this == Basic.VEC || this == Basic.MAT;
  }

  /**
   * Whether a value of this type may stand for {@code wanted}. The one coercion is from {@code vec}
   * to {@code mat}.
   */
  default boolean fits(Type wanted) {
    return this == wanted
        || this == Basic.UNKNOWN
        || wanted == Basic.UNKNOWN
        || (this == Basic.VEC && wanted == Basic.MAT);
  }
}
