package trinity.translator.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import trinity.core.CommonCode;
import trinity.core.text.Text;
import trinity.translator.Infix;
import trinity.translator.Term;

/** Python's numbers, booleans, strings and lists, computed on the terms that write them. */
final class Primitives {
  private static final int MOST_DIGITS = 1000;
  private static final int MOST_ITEMS = 1000;

  private Primitives() {}

  static boolean isTrue(Term value) {
    return written(value).equals("True");
  }

  static Term negate(Term.Negation negation) {
    return negation.isLogical()
        ? truth(!isTrue(negation.operand()))
        : numeral(integer(negation.operand()).negate());
  }

  /** Of {@code and} and {@code or}, only the left side need be a value. */
  static Term operate(Term left, Infix operator, Term right) {
    return switch (operator) {
      case OR -> isTrue(left) ? left : right;
      case AND -> isTrue(left) ? right : left;
      case EQUAL -> truth(left.equals(right));
      case NOT_EQUAL -> truth(!left.equals(right));
      case LESS -> truth(compare(left, right) < 0);
      case LESS_EQUAL -> truth(compare(left, right) <= 0);
      case GREATER -> truth(compare(left, right) > 0);
      case GREATER_EQUAL -> truth(compare(left, right) >= 0);
      case ADD ->
          written(left).startsWith("\"")
              ? join(left, right)
              : numeral(integer(left).add(integer(right)));
      case SUBTRACT -> numeral(integer(left).subtract(integer(right)));
      case MULTIPLY ->
          left instanceof Term.Items zero
              ? repeat(zero.items().get(0), integer(right))
              : numeral(integer(left).multiply(integer(right)));
    };
  }

  static Term within(Term bound, Term index) {
    if (integer(index).signum() < 0 || compare(index, bound) > 0) {
      throw new Stuck(
          CommonCode.BAD_INDEX,
          Text.of("index %s is outside the domain 0..%s", written(index), written(bound)));
    }
    return index;
  }

  static Term item(Term list, Term index) {
    return ((Term.Items) list).items().get(integer(index).intValueExact());
  }

  static Term update(Term list, Term index, Term value) {
    List<Term> items = new ArrayList<>(((Term.Items) list).items());
    items.set(integer(index).intValueExact(), value);
    return new Term.Items(items);
  }

  /** A value as the program prints it. */
  static String show(Term value) {
    if (value instanceof Term.Items list) {
      return list.items().stream()
          .map(Primitives::show)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return switch (written(value)) {
      case "True" -> "true";
      case "False" -> "false";
      default -> written(value);
    };
  }

  static String written(Term value) {
    return ((Term.Constant) value).text();
  }

  private static Term join(Term left, Term right) {
    String first = written(left);
    return new Term.Constant(first.substring(0, first.length() - 1) + written(right).substring(1));
  }

  private static Term repeat(Term item, BigInteger count) {
    if (count.compareTo(BigInteger.valueOf(MOST_ITEMS)) > 0) {
      throw new Stuck(
          CommonCode.TOO_MANY_CELLS,
          Text.of("a term cannot show a list of over %s items", Text.number(MOST_ITEMS)));
    }
    return new Term.Items(Collections.nCopies(count.intValueExact(), item));
  }

  private static int compare(Term left, Term right) {
    return integer(left).compareTo(integer(right));
  }

  /** Booleans are ordered as 0 and 1. */
  private static BigInteger integer(Term value) {
    return switch (written(value)) {
      case "True" -> BigInteger.ONE;
      case "False" -> BigInteger.ZERO;
      default -> new BigInteger(shortEnough(written(value)));
    };
  }

  private static Term numeral(BigInteger value) {
    return new Term.Constant(shortEnough(value.toString()));
  }

  private static String shortEnough(String numeral) {
    if (numeral.length() - (numeral.startsWith("-") ? 1 : 0) > MOST_DIGITS) {
      throw new Stuck(
          CommonCode.INTEGER_TOO_LARGE,
          Text.of("a term cannot show an integer of over %s digits", Text.number(MOST_DIGITS)));
    }
    return numeral;
  }

  private static Term truth(boolean value) {
    return new Term.Constant(value ? "True" : "False");
  }
}
