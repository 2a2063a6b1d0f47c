package trinity.parser.lanscii;

import org.jspecify.annotations.Nullable;
import trinity.core.ChainedPass;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** Lanscii's expressions. */
public sealed interface Expression extends Spanned, ChainedPass.Link<Expression> {
  <R> R accept(Visitor<R> visitor);

  @Override
  default @Nullable Expression firstOperand() {
    if (this instanceof Binary binary) {
      return binary.left();
    }
    return this instanceof Unary unary ? unary.operand() : null;
  }

  /** A pass over the tree, with one method for each kind of node. */
  interface Visitor<R> {
    R numeral(Numeral node);

    R truth(Truth node);

    R stroke(Stroke node);

    R variable(Variable node);

    R group(Group node);

    R unary(Unary node);

    R binary(Binary node);
  }

  /** A natural number that fits 32 bits. */
  record Numeral(Token token) implements Expression {
    @Override
    public Span span() {
      return token.span();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.numeral(this);
    }
  }

  /** The literal {@code true} or {@code false}. */
  record Truth(boolean value, Span span) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.truth(this);
    }
  }

  /** A canvas of one character, or the empty one. */
  record Stroke(Token token) implements Expression {
    @Override
    public Span span() {
      return token.span();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.stroke(this);
    }
  }

  /** A use of a variable. */
  record Variable(Token name) implements Expression {
    @Override
    public Span span() {
      return name.span();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.variable(this);
    }
  }

  /** Parentheses, kept so that a diagnostic underlines them too. */
  record Group(Expression inner, Span span) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.group(this);
    }
  }

  /** A prefix or postfix operation. */
  record Unary(Operator.Unary operator, Token symbol, Expression operand, Span span)
      implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.unary(this);
    }
  }

  /** An infix operation; {@code symbol} is where the operator is written. */
  record Binary(Expression left, Operator operator, Token symbol, Expression right, Span span)
      implements Expression {
    Binary(Expression left, Operator operator, Token symbol, Expression right) {
      this(left, operator, symbol, right, Span.of(left, right));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.binary(this);
    }
  }
}
