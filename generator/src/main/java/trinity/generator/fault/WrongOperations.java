package trinity.generator.fault;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import trinity.core.Diagnostic;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.Abort;

/** Ways to get one operation of the core form wrong. */
final class WrongOperations {
  private interface Arithmetic {
    double of(double left, double right, double result);
  }

  private static final Map<String, Arithmetic> ARITHMETIC =
      Map.of(
          "truncated-quotient",
              (a, b, result) -> result < 0 && result * b != a ? result + 1 : result,
          "whole-quotient", (a, b, result) -> Math.floor(result),
          "binary-quotient", (a, b, result) -> Math.floor(a / b),
          "sign-of-the-dividend",
              (a, b, result) ->
                  result != 0 && result < 0 != a < 0 ? result - Math.copySign(b, result) : result,
          "sign-of-the-divisor", (a, b, result) -> result != 0 && b < 0 ? result + b : result,
          "binary-remainder", (a, b, result) -> a > 0 && b > 0 ? a % b : result,
          "single-precision",
              (a, b, result) -> Math.abs(result) > 1 << 24 ? (float) result : result);

  /** An operation that stands in for another. */
  private record StandIn(String name, Sort result, Consumer<Operands> work) implements Operation {
    @Override
    public void apply(Operands in) {
      work.accept(in);
    }
  }

  private WrongOperations() {}

  /** Makes a change only to the operations whose label, such as {@code number.add}, matches. */
  static UnaryOperator<Formula.Apply> only(String labels, UnaryOperator<Formula.Apply> change) {
    return node -> node.operation().label().matches(labels) ? change.apply(node) : node;
  }

  static Formula.Apply reversed(Formula.Apply node) {
    List<Formula> operands = new ArrayList<>(node.operands());
    Collections.swap(operands, 0, 1);
    return new Formula.Apply(node.operation(), operands, node.site());
  }

  /** Another operation of the same family in its place. */
  static Formula.Apply replaced(Formula.Apply node, String label) {
    for (Object other : ((Enum<?>) node.operation()).getDeclaringClass().getEnumConstants()) {
      if (((Operation) other).label().equals(label)) {
        return new Formula.Apply((Operation) other, node.operands(), node.site());
      }
    }
    throw new IllegalArgumentException("no operation " + label);
  }

  /** An operation on one object, done some other number of times than once. */
  static Formula.Apply repeated(Formula.Apply node, int times) {
    Formula value = node.operands().get(0);
    for (int i = 0; i < times; i++) {
      value = standIn(node, List.of(value), node.operation()::apply);
    }
    return standIn(node, List.of(value), in -> in.giveObject(in.object(0, Object.class)));
  }

  /** Does the right operation first, so that it still aborts where it should. */
  static UnaryOperator<Formula.Apply> computing(String name) {
    Arithmetic wrong = ARITHMETIC.get(name);
    if (wrong == null) {
      throw new IllegalArgumentException("no arithmetic " + name);
    }
    return node ->
        standIn(
            node,
            node.operands(),
            in -> {
              boolean isWhole = node.sort() == Sort.INT;
              double left = isWhole ? in.int32(0) : in.number(0);
              double right = isWhole ? in.int32(1) : in.number(1);
              node.operation().apply(in);
              if (isWhole) {
                in.giveInteger((long) wrong.of(left, right, in.int32(0)));
              } else {
                in.giveNumber(wrong.of(left, right, in.number(0)));
              }
            });
  }

  /** Goes on after some aborts, with zero or with the first operand for a result. */
  static Formula.Apply unchecked(Formula.Apply node, Predicate<Diagnostic> isMissed) {
    return standIn(
        node,
        node.operands(),
        in -> {
          try {
            node.operation().apply(in);
          } catch (Abort abort) {
            if (!isMissed.test(abort.diagnostic())) {
              throw abort;
            } else if (node.sort() != Sort.VOID && node.sort().javaType().isPrimitive()) {
              in.giveInteger(0);
            }
          }
        });
  }

  private static Formula.Apply standIn(
      Formula.Apply node, List<Formula> operands, Consumer<Operands> work) {
    return new Formula.Apply(new StandIn("WRONG", node.sort(), work), operands, node.site());
  }
}
