package trinity.parser.trinity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.ChainedPass;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** Trinity's expressions. */
public sealed interface Expression extends Spanned, ChainedPass.Link<Expression> {
  <R> R accept(Visitor<R> visitor);

  @Override
  default @Nullable Expression firstOperand() {
    if (this instanceof Binary binary) {
      return binary.left();
    } else if (this instanceof Index index) {
      return index.matrix();
    }
    return this instanceof Unary unary ? unary.operand() : null;
  }

  /** A pass over the tree, with one method for each kind of node. */
  interface Visitor<R> {
    R numeral(Numeral node);

    R truth(Truth node);

    R text(Text node);

    R variable(Variable node);

    R call(Call node);

    R group(Group node);

    R grid(Grid node);

    R index(Index node);

    R unary(Unary node);

    R binary(Binary node);
  }

  /** A literal such as {@code 6.28}. */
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

  /** A string, which the grammar allows only as an item of {@code print}. */
  record Text(Token token) implements Expression {
    @Override
    public Span span() {
      return token.span();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.text(this);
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

  /** A call, {@code name(arguments)}. */
  record Call(Token name, List<Expression> arguments, Span span) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }
  }

  /** Parentheses, kept so that a diagnostic underlines them too. */
  record Group(Expression inner, Span span) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.group(this);
    }
  }

  /** A matrix literal, row by row. */
  record Grid(List<List<Expression>> rows, Span span) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.grid(this);
    }
  }

  /** One cell: {@code matrix[i]} or {@code matrix[i, j]}. */
  record Index(Expression matrix, List<Expression> indices, Span span) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.index(this);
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
