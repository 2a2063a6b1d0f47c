package trinity.checker.trinity;

import static trinity.checker.trinity.Type.Basic.BOOLEAN;
import static trinity.checker.trinity.Type.Basic.NUMBER;
import static trinity.checker.trinity.Type.Basic.UNKNOWN;
import static trinity.core.Wording.quote;

import trinity.checker.Context;
import trinity.checker.TypeInWords;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.parser.trinity.Expression;
import trinity.parser.trinity.Operator;

/** The typing rules of the binary operators, for one operation whose operands have their types. */
record BinaryRules(Context<Type> context, Expression.Binary binary, Type left, Type right) {
  Type result() {
    return switch (binary.operator()) {
      case AND, OR -> both(BOOLEAN, BOOLEAN, Text.of("two booleans"));
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL ->
          both(NUMBER, BOOLEAN, Text.of("two numbers"));
      case DIVIDE, REMAINDER, DIV, MOD -> both(NUMBER, NUMBER, Text.of("two numbers"));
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

  private Type both(Type operand, Type result, Text rule) {
    if (context.fits(left, operand) && context.fits(right, operand)) {
      return result;
    }
    return reject(rule, result == NUMBER);
  }

  private Type equality() {
    if (context.fits(left, right)) {
      return BOOLEAN;
    }
    return areMatrices()
        ? unequalSizes(Text.of("cannot compare %s and %s", quote(left), quote(right)))
        : reject(Text.of("two values of one type"), false);
  }

  private Type sum() {
    if (left != BOOLEAN && right != BOOLEAN && context.fits(left, right)) {
      return hasUnknown() ? UNKNOWN : left;
    }
    if (areMatrices()) {
      return unequalSizes(
          binary.operator() == Operator.ADD
              ? Text.of("cannot add %s and %s", quote(left), quote(right))
              : Text.of("cannot subtract %s and %s", quote(left), quote(right)));
    }
    return reject(Text.of("two numbers, or two matrices of one size"), true);
  }

  private Type product() {
    if (left instanceof Type.Matrix a && right instanceof Type.Matrix b) {
      return a.columns() == b.rows() ? new Type.Matrix(a.rows(), b.columns()) : productSizes(a, b);
    }
    if (left != BOOLEAN && right != BOOLEAN && context.fits(left, right)) {
      return hasUnknown() ? UNKNOWN : NUMBER;
    }
    return reject(Text.of("two numbers, or two matrices"), true);
  }

  private Type crossed() {
    if (isNumberAndMatrix()) {
      return left == NUMBER ? right : left;
    }
    if (hasUnknown() && left != BOOLEAN && right != BOOLEAN) {
      return UNKNOWN;
    }
    return reject(Text.of("a number and a matrix, in either order"), false);
  }

  private Type reject(Text rule, boolean hasCrossedForm) {
    Diagnostic error =
        context.wrongOperands(binary.symbol(), binary.left(), left, binary.right(), right, rule);
    if (hasCrossedForm && isNumberAndMatrix()) {
      error =
          error.help(
              Text.of(
                  "to apply it to every cell, write %s",
                  quote("." + binary.symbol().text() + ".")));
    }
    context.report(error);
    return UNKNOWN;
  }

  private Type unequalSizes(Text headline) {
    Diagnostic error =
        Diagnostic.of(TrinityError.UNEQUAL_SIZES, binary.symbol(), headline)
            .label(binary.left(), TypeInWords.name(left))
            .label(binary.right(), TypeInWords.name(right));
    boolean transposes = right instanceof Type.Matrix matrix && matrix.transposed().equals(left);
    return report(
        transposes ? transposeRight(error) : error.note(Text.of("the two sizes must be the same")));
  }

  private Type productSizes(Type.Matrix a, Type.Matrix b) {
    Diagnostic error =
        Diagnostic.of(
                TrinityError.PRODUCT_SIZES,
                binary.symbol(),
                Text.of("cannot multiply %s by %s", quote(a), quote(b)))
            .label(binary.left(), Text.count(a.columns(), "%s column", "%s columns"))
            .label(binary.right(), Text.count(b.rows(), "%s row", "%s rows"));
    if (a.columns() == b.columns()) {
      return report(transposeRight(error));
    } else if (a.rows() == b.rows()) {
      return report(transposeLeft(error));
    }
    return report(
        error.note(Text.of("the left side needs as many columns as the right side has rows")));
  }

  private Diagnostic transposeLeft(Diagnostic error) {
    String mended = operation(transposed(binary.left()), text(binary.right()));
    return error.help(Text.of("the sizes fit if you transpose the left side: %s", mended));
  }

  private Diagnostic transposeRight(Diagnostic error) {
    String mended = operation(text(binary.left()), transposed(binary.right()));
    return error.help(Text.of("the sizes fit if you transpose the right side: %s", mended));
  }

  private String operation(String newLeft, String newRight) {
    return quote(newLeft + " " + binary.symbol().text() + " " + newRight);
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
