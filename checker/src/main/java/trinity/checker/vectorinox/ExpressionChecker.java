package trinity.checker.vectorinox;

import static trinity.checker.vectorinox.Type.Basic.BOOLEAN;
import static trinity.checker.vectorinox.Type.Basic.MAT;
import static trinity.checker.vectorinox.Type.Basic.NUM;
import static trinity.checker.vectorinox.Type.Basic.STRING;
import static trinity.checker.vectorinox.Type.Basic.UNKNOWN;
import static trinity.checker.vectorinox.Type.Basic.VEC;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.checker.Context;
import trinity.checker.Role;
import trinity.checker.Signature;
import trinity.checker.StaticErrors;
import trinity.checker.Symbol;
import trinity.core.ChainedPass;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.lexer.vectorinox.VectorinoxToken;
import trinity.parser.Lists;
import trinity.parser.vectorinox.Expression;
import trinity.parser.vectorinox.Selector;

/** Works out the type of each Vectorinox expression from those of its parts. */
final class ExpressionChecker extends ChainedPass<Expression, Type>
    implements Expression.Visitor<Type> {
  private final Context<Type> context;

  ExpressionChecker(Context<Type> context) {
    this.context = context;
  }

  Type typeOf(Expression expression) {
    return visit(expression);
  }

  @Override
  protected Type resultOf(Expression expression) {
    return context.typed(expression, expression.accept(this));
  }

  void expect(Role role, @Nullable Expression expression, Type wanted) {
    if (expression != null) {
      context.expect(role, expression, typeOf(expression), wanted);
    }
  }

  @Override
  public Type numeral(Expression.Numeral numeral) {
    return NUM;
  }

  @Override
  public Type truth(Expression.Truth truth) {
    return BOOLEAN;
  }

  @Override
  public Type text(Expression.Text text) {
    return STRING;
  }

  @Override
  public Type variable(Expression.Variable variable) {
    return context.useVariable(variable, variable.name());
  }

  @Override
  public Type call(Expression.Call call) {
    Symbol<Type> function =
        context.useFunction(call, call.name(), List.of("zeroes", "range", "eye"));
    List<Type> arguments = Lists.map(call.arguments(), this::typeOf);
    if (function == null) {
      return UNKNOWN;
    }
    Signature<Type> signature = ((Type.Function) function.type()).signature();
    signature.check(context, function, call, call.arguments(), arguments, Type::fits);
    return signature.result();
  }

  @Override
  public Type builtin(Expression.Builtin call) {
    for (Expression size : call.arguments()) {
      expect(Role.SIZE, size, NUM);
    }
    int given = call.arguments().size();
    boolean isZeroes = call.name().kind() == VectorinoxToken.ZEROES;
    if (given == 1 || (given == 2 && isZeroes)) {
      return given == 2 || call.name().kind() == VectorinoxToken.EYE ? MAT : VEC;
    }
    String name = call.name().text();
    context.report(
        isZeroes
            ? StaticErrors.argumentCount(
                call, name, Text.of("`zeroes` takes 1 or 2 arguments, not %s", given), given)
            : StaticErrors.argumentCount(call, name, 1, given));
    return UNKNOWN;
  }

  @Override
  public Type group(Expression.Group group) {
    return typeOf(group.inner());
  }

  /** A literal holds numbers, or one vector in each row. Its first cell of either kind decides. */
  @Override
  public Type grid(Expression.Grid grid) {
    List<List<Expression>> rows = grid.rows();
    if (rows.isEmpty()) {
      return VEC;
    }
    Type element = UNKNOWN;
    boolean isMixed = false;
    for (List<Expression> row : rows) {
      for (Expression cell : row) {
        Type found = typeOf(cell);
        if (element == UNKNOWN && (found == NUM || found == VEC)) {
          element = row.size() == 1 ? found : NUM;
        }
        // Mixing the two ways to write a matrix is one mistake, however many cells show it.
        boolean mixes = (found == VEC && element == NUM) || (found == NUM && element == VEC);
        if (found == MAT) {
          context.report(
              StaticErrors.wrongType(role(element), cell, found, element == VEC ? VEC : NUM)
                  .help(
                      Text.of(
                          "braces hold numbers, or one `vec` a row, and never a `mat`; to join matrices, assign them to slices of a larger one, as in `m[1:2, :] := a`")));
        } else if (!mixes) {
          context.expect(role(element), cell, found, element == VEC ? VEC : NUM);
        } else if (!isMixed) {
          context.report(
              StaticErrors.wrongType(role(element), cell, found, element)
                  .help(Text.of("write a matrix as `{1, 2; 3, 4}` or as `{{1, 2}; {3, 4}}`")));
          isMixed = true;
        }
      }
    }
    if (isMixed) {
      return UNKNOWN;
    }
    Diagnostic ragged = StaticErrors.raggedLiteral(rows);
    if (ragged != null) {
      context.report(ragged);
    }
    if (ragged != null || element == UNKNOWN) {
      return UNKNOWN;
    }
    return element == NUM && (rows.size() == 1 || rows.get(0).size() == 1) ? VEC : MAT;
  }

  private static Role role(Type element) {
    return element == VEC ? Role.ROW : Role.ELEMENT;
  }

  @Override
  public Type select(Expression.Select select) {
    Type whole = typeOf(select.whole());
    int ranges = 0;
    for (Selector selector : select.selectors()) {
      if (selector instanceof Selector.Range range) {
        expect(Role.BOUND, range.start(), NUM);
        expect(Role.BOUND, range.stop(), NUM);
        ranges++;
      } else {
        expect(Role.INDEX, ((Selector.Index) selector).position(), NUM);
      }
    }
    if (!whole.fits(MAT)) {
      context.report(StaticErrors.hasNoCells(select.whole(), whole));
      return UNKNOWN;
    } else if (whole == MAT && select.selectors().size() == 1) {
      context.report(
          StaticErrors.needsTwoIndices(select.whole(), whole)
              .help(Text.of("write `m[i, j]` for a cell, or `m[i, :]` for a row")));
      return UNKNOWN;
    }
    // Each range keeps a dimension, and each index drops one.
    return List.of(NUM, VEC, MAT).get(ranges);
  }

  @Override
  public Type unary(Expression.Unary unary) {
    Type operand = typeOf(unary.operand());
    return switch (unary.operator()) {
      case NEGATE ->
          operand.fits(NUM)
              ? NUM
              : reject(unary, operand, Text.of("a `num`; to negate every cell, multiply by -1"));
      case NOT -> operand.fits(BOOLEAN) ? BOOLEAN : reject(unary, operand, Text.of("a boolean"));
      case ROWS, COLUMNS ->
          operand.fits(MAT) ? NUM : reject(unary, operand, Text.of("a `vec` or a `mat`"));
      case TRANSPOSE ->
          operand.fits(MAT)
              ? operand
              : reject(
                  unary, operand, Text.of("a `vec` or a `mat`, to transpose it; a power is `**`"));
    };
  }

  private Type reject(Expression.Unary unary, Type operand, Text rule) {
    context.report(StaticErrors.wrongOperand(unary.symbol(), unary.operand(), operand, rule));
    return UNKNOWN;
  }

  @Override
  public Type binary(Expression.Binary binary) {
    Type left = typeOf(binary.left());
    Type right = typeOf(binary.right());
    Overloads overloads = Overloads.of(binary.operator());
    Type result = overloads.resultFor(left, right);
    if (result == null) {
      context.report(
          context.wrongOperands(
              binary.symbol(), binary.left(), left, binary.right(), right, overloads.words()));
      return UNKNOWN;
    }
    return result;
  }

  @Override
  public Type comparison(Expression.Comparison chain) {
    List<Type> types = Lists.map(chain.operands(), this::typeOf);
    for (int i = 0; i < chain.symbols().size(); i++) {
      Token symbol = chain.symbols().get(i);
      Type left = types.get(i);
      Type right = types.get(i + 1);
      boolean isEquals = symbol.kind() == VectorinoxToken.EQUAL;
      if (!(left.fits(NUM) && right.fits(NUM))
          && !(isEquals && left.fits(BOOLEAN) && right.fits(BOOLEAN))) {
        Diagnostic error =
            context.wrongOperands(
                symbol,
                chain.operands().get(i),
                left,
                chain.operands().get(i + 1),
                right,
                isEquals ? Text.of("two `num`, or two booleans") : Text.of("two `num`"));
        context.report(
            types.size() > 2
                ? error.note(Text.of("comparisons chain: `a < b = c` means `a < b && b = c`"))
                : error);
        return UNKNOWN;
      }
    }
    return BOOLEAN;
  }
}
