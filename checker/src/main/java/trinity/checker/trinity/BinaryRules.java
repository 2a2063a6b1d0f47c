package trinity.checker.trinity;

import static trinity.checker.trinity.Type.Basic.BOOLEAN;
import static trinity.checker.trinity.Type.Basic.NUMBER;
import static trinity.checker.trinity.Type.Basic.UNKNOWN;
import static trinity.core.Wording.count;
import static trinity.core.Wording.quote;

import trinity.checker.Context;
import trinity.core.Diagnostic;
import trinity.parser.trinity.Expression;
import trinity.parser.trinity.Operator;

/** The typing rules of the binary operators, for one operation whose operands have their types. */
record BinaryRules(Context<Type> context, Expression.Binary binary, Type left, Type right) {
  Type result() {
    return switch (binary.operator()) {
      case AND, OR -> both(BOOLEAN, BOOLEAN, "two booleans");
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> both(NUMBER, BOOLEAN, "two numbers");
      case DIVIDE, REMAINDER, DIV, MOD -> both(NUMBER, NUMBER, "two numbers");
      case EQUAL, NOT_EQUAL -> equality();
      case ADD, SUBTRACT -> sum();
      case MULTIPLY -> product();
      case CROSS_ADD,
          CROSS_SUBTRACT,
          CROSS_MULTIPLY,
          CROSS_DIVIDE,
          CROSS_REMAINDER,
          CROSS_DIV,
          CROSS_MOD ->
          crossed();
    };
  }

  private Type both(Type operand, Type result, String rule) {
    if (context.fits(left, operand) && context.fits(right, operand)) {
      return result;
    }
    return reject(rule, result == NUMBER);
  }

  private Type equality() {
    if (context.fits(left, right)) {
      return BOOLEAN;
    }
    return areMatrices() ? unequalSizes("compare") : reject("two values of one type", false);
  }

  private Type sum() {
    if (left != BOOLEAN && right != BOOLEAN && context.fits(left, right)) {
      return hasUnknown() ? UNKNOWN : left;
    }
    if (areMatrices()) {
      return unequalSizes(binary.operator() == Operator.ADD ? "add" : "subtract");
    }
    return reject("two numbers, or two matrices of one size", true);
  }

  private Type product() {
    if (left instanceof Type.Matrix a && right instanceof Type.Matrix b) {
      return a.columns() == b.rows() ? new Type.Matrix(a.rows(), b.columns()) : productSizes(a, b);
    }
    if (left != BOOLEAN && right != BOOLEAN && context.fits(left, right)) {
      return hasUnknown() ? UNKNOWN : NUMBER;
    }
    return reject("two numbers, or two matrices", true);
  }

  private Type crossed() {
    if (isNumberAndMatrix()) {
      return left == NUMBER ? right : left;
    }
    if (hasUnknown() && left != BOOLEAN && right != BOOLEAN) {
      return UNKNOWN;
    }
    return reject("a number and a matrix, in either order", false);
  }

  private Type reject(String rule, boolean hasCrossedForm) {
    Diagnostic error =
        context.wrongOperands(binary.symbol(), binary.left(), left, binary.right(), right, rule);
    if (hasCrossedForm && isNumberAndMatrix()) {
      error =
          error.help(
              "to apply it to every cell, write " + quote("." + binary.symbol().text() + "."));
    }
    context.report(error);
    return UNKNOWN;
  }

  private Type unequalSizes(String verb) {
    Diagnostic error =
        Diagnostic.of(
                TrinityError.UNEQUAL_SIZES,
                binary.symbol(),
                "cannot " + verb + " " + quote(left) + " and " + quote(right))
            .label(binary.left(), left.toString())
            .label(binary.right(), right.toString());
    boolean transposes = right instanceof Type.Matrix matrix && matrix.transposed().equals(left);
    return report(
        transposes ? transposeRight(error) : error.note("the two sizes must be the same"));
  }

  private Type productSizes(Type.Matrix a, Type.Matrix b) {
    Diagnostic error =
        Diagnostic.of(
                TrinityError.PRODUCT_SIZES,
                binary.symbol(),
                "cannot multiply " + quote(a) + " by " + quote(b))
            .label(binary.left(), count(a.columns(), "column"))
            .label(binary.right(), count(b.rows(), "row"));
    if (a.columns() == b.columns()) {
      return report(transposeRight(error));
    } else if (a.rows() == b.rows()) {
      return report(transposeHelp(error, "left", transposed(binary.left()), text(binary.right())));
    }
    return report(error.note("the left side needs as many columns as the right side has rows"));
  }

  private Diagnostic transposeRight(Diagnostic error) {
    return transposeHelp(error, "right", text(binary.left()), transposed(binary.right()));
  }

  private Diagnostic transposeHelp(Diagnostic error, String side, String newLeft, String newRight) {
    return error.help(
        "the sizes fit if you transpose the "
            + side
            + " side: "
            + quote(newLeft + " " + binary.symbol().text() + " " + newRight));
  }

  private String transposed(Expression operand) {
    if (operand instanceof Expression.Unary unary && unary.operator() == Operator.Unary.TRANSPOSE) {
      return text(unary.operand());
    }
    return operand instanceof Expression.Binary ? "(" + text(operand) + ")'" : text(operand) + "'";
  }

  private String text(Expression operand) {
    return binary.symbol().source().text(operand);
  }

  private Type report(Diagnostic error) {
    context.report(
        error
            .withFact("operator", binary.symbol().text())
            .withFact("left", left)
            .withFact("right", right));
    return UNKNOWN;
  }

  private boolean hasUnknown() {
    return left == UNKNOWN || right == UNKNOWN;
  }

  private boolean areMatrices() {
    return left instanceof Type.Matrix && right instanceof Type.Matrix;
  }

  private boolean isNumberAndMatrix() {
    return (left == NUMBER && right instanceof Type.Matrix)
        || (left instanceof Type.Matrix && right == NUMBER);
  }
}
