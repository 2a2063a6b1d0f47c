package trinity.interpreter.form;

import java.util.List;
import java.util.Locale;
import trinity.interpreter.runtime.Site;

/**
 * A primitive of the core form: an operator once its operands' types are known.
 *
 * <p>Operations come in families, each an enum with a public static method for each constant:
 * {@code LESS_EQUAL} has {@code lessEqual}. The method takes the operands, and then the {@link
 * Site} or the {@link Machine} if it needs them. {@link #apply} calls it for the tree walker, and
 * compiled code calls it directly, except where one JVM instruction does the same. An operation
 * that gives an {@link Aggregate} gives a new one, unless its result is at once assigned to its
 * first operand.
 */
public interface Operation {
  /** The enum constant's name. */
  String name();

  Sort result();

  void apply(Operands in);

  /** Whether it neither reads nor prints, so that an engine may start a formula again. */
  default boolean isPure() {
    return false;
  }

  default Arithmetic arithmetic() {
    return Arithmetic.NONE;
  }

  /** Whether it gives its first operand back with one cell set, unless that has to be copied. */
  default boolean setsCell() {
    return false;
  }

  /** Whether an operand is a {@code NUMBER} or an {@code INTEGER} that picks a cell. */
  default boolean isIndex(int operand) {
    return false;
  }

  /** The name of the static method. */
  default String methodName() {
    StringBuilder method = new StringBuilder();
    for (String word : name().split("_", -1)) {
      String lowerCase = word.toLowerCase(Locale.ROOT);
      method.append(method.isEmpty() ? lowerCase : word.charAt(0) + lowerCase.substring(1));
    }
    return method.toString();
  }

  /** The name in listings, such as {@code number.add}. */
  default String label() {
    return getClass().getSimpleName().replace("Operation", "").toLowerCase(Locale.ROOT)
        + "."
        + methodName();
  }

  /** This operation applied to operands, when it cannot fail. */
  default Formula of(Formula... operands) {
    return at(Site.NOWHERE, operands);
  }

  /** This operation applied to operands; if it fails, {@code site} takes the blame. */
  default Formula at(Site site, Formula... operands) {
    return new Formula.Apply(this, List.of(operands), site);
  }
}
