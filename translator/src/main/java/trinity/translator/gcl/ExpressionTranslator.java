package trinity.translator.gcl;

import static java.util.Objects.requireNonNull;
import static trinity.translator.Term.call;

import java.util.Map;
import trinity.checker.Analysis;
import trinity.checker.Symbol;
import trinity.checker.gcl.Type;
import trinity.core.ChainedPass;
import trinity.parser.Lists;
import trinity.parser.gcl.Expression;
import trinity.parser.gcl.Operator;
import trinity.translator.Infix;
import trinity.translator.Term;

/**
 * The definition's substitution: an expression, with xᵢ in place of the i-th variable of the state.
 */
final class ExpressionTranslator extends ChainedPass<Expression, Term>
    implements Expression.Visitor<Term> {
  private final Analysis<Type> analysis;
  private final Map<Symbol<Type>, Term.Variable> state;

  ExpressionTranslator(Analysis<Type> analysis, Map<Symbol<Type>, Term.Variable> state) {
    this.analysis = analysis;
    this.state = state;
  }

  Term translate(Expression expression) {
    return visit(expression);
  }

  @Override
  protected Term resultOf(Expression expression) {
    return expression.accept(this);
  }

  Term translateToText(Expression expression) {
    return analysis.typeOf(expression) == Type.Basic.STRING
        ? translate(expression)
        : call("text", translate(expression));
  }

  @Override
  public Term numeral(Expression.Numeral numeral) {
    return new Term.Constant(numeral.token().digits());
  }

  @Override
  public Term truth(Expression.Truth truth) {
    return new Term.Constant(truth.value() ? "True" : "False");
  }

  /** GCL's three escapes mean the same in Python. */
  @Override
  public Term text(Expression.Text text) {
    return new Term.Constant(text.token().text());
  }

  @Override
  public Term variable(Expression.Variable variable) {
    return requireNonNull(state.get(analysis.symbolOf(variable)));
  }

  @Override
  public Term group(Expression.Group group) {
    return translate(group.inner());
  }

  @Override
  public Term items(Expression.Items list) {
    return new Term.Items(Lists.map(list.items(), this::translate));
  }

  @Override
  public Term apply(Expression.Apply apply) {
    return new Term.Subscript(translate(apply.function()), index(apply.function(), apply.index()));
  }

  @Override
  public Term update(Expression.Update update) {
    return call(
        "update",
        translate(update.function()),
        index(update.function(), update.index()),
        translate(update.value()));
  }

  private Term index(Expression function, Expression index) {
    long bound = ((Type.Function) analysis.typeOf(function)).length() - 1;
    return call("within", new Term.Constant(Long.toString(bound)), translate(index));
  }

  @Override
  public Term unary(Expression.Unary unary) {
    return new Term.Negation(unary.operator() == Operator.Unary.NOT, translate(unary.operand()));
  }

  @Override
  public Term binary(Expression.Binary binary) {
    if (analysis.typeOf(binary) == Type.Basic.STRING) {
      return new Term.Operation(
          translateToText(binary.left()), Infix.ADD, translateToText(binary.right()));
    }
    // Each GCL operator has a Python one of the same name.
    return new Term.Operation(
        translate(binary.left()),
        Infix.valueOf(binary.operator().name()),
        translate(binary.right()));
  }
}
