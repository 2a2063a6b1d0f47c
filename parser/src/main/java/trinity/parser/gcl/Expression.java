package trinity.parser.gcl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.ChainedPass;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;
import trinity.parser.Lists;

/** GCL's expressions. */
public sealed interface Expression extends Spanned, ChainedPass.Link<Expression> {
  /** This expression without the parentheses around it. */
  default Expression bare() {
    return this instanceof Group group ? group.inner().bare() : this;
  }

  <R> R accept(Visitor<R> visitor);

  @Override
  default @Nullable Expression firstOperand() {
    if (this instanceof Binary binary) {
      return binary.left();
    } else if (this instanceof Apply apply) {
      return apply.function();
    } else if (this instanceof Update update) {
      return update.function();
    }
    return this instanceof Unary unary ? unary.operand() : null;
  }

  /** A pass over the tree, with one method for each kind of node. */
  interface Visitor<R> {
    R numeral(Numeral node);

    R truth(Truth node);

    R text(Text node);

    R variable(Variable node);

    R group(Group node);

    R items(Items node);

    R apply(Apply node);

    R update(Update node);

    R unary(Unary node);

    R binary(Binary node);
  }

  /** A natural number, of any size. */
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

  /** A string. */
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

  /** Parentheses, kept so that a diagnostic underlines them too. */
  record Group(Expression inner, Span span) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.group(this);
    }
  }

  /** Two or more values between commas: a function, listed from 0. */
  record Items(List<Expression> items, List<Token> commas, Span span) implements Expression {
    /**
     * The list that {@code left, right} makes. The comma groups to the left, so it extends a list
     * there.
     */
    static Items join(Expression left, Token comma, Expression right) {
      Span span = Span.of(left, right);
      return left.bare() instanceof Items list
          ? new Items(Lists.plus(list.items, right), Lists.plus(list.commas, comma), span)
          : new Items(List.of(left, right), List.of(comma), span);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.items(this);
    }
  }

  /** {@code function.index}. */
  record Apply(Expression function, Expression index, Span span) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.apply(this);
    }
  }

  /** {@code function(index:value)}: a new function that differs at one index. */
  record Update(Expression function, Expression index, Expression value, Span span)
      implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.update(this);
    }
  }

  /** A prefix operation. */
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
