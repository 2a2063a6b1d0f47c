package trinity.parser.vectorinox;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.ChainedPass;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;
import trinity.parser.Lists;

/** Vectorinox's expressions. */
public sealed interface Expression extends Spanned, ChainedPass.Link<Expression> {
  <R> R accept(Visitor<R> visitor);

  @Override
  default @Nullable Expression firstOperand() {
    if (this instanceof Binary binary) {
      return binary.left();
    } else if (this instanceof Select select) {
      return select.whole();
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

    R builtin(Builtin node);

    R group(Group node);

    R grid(Grid node);

    R select(Select node);

    R unary(Unary node);

    R binary(Binary node);

    R comparison(Comparison node);
  }

  /** A literal such as {@code 3}, {@code 3.} or {@code .5}. */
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

  /** A string, in either kind of quotes. */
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

  /** A call of a function that the program defines. */
  record Call(Token name, List<Expression> arguments, Span span) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }
  }

  /** A call of {@code zeroes}, {@code range} or {@code eye}. */
  record Builtin(Token name, List<Expression> arguments, Span span) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.builtin(this);
    }
  }

  /** Parentheses, kept so that a diagnostic underlines them too. */
  record Group(Expression inner, Span span) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.group(this);
    }
  }

  /** A vector or matrix between braces, row by row. */
  record Grid(List<List<Expression>> rows, Span span) implements Expression {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.grid(this);
    }
  }

  /** A cell or a slice: one or two selectors between square brackets. */
  record Select(Expression whole, List<Selector> selectors, Span span) implements Expression {
    public boolean isSlice() {
      return selectors.get(0) instanceof Selector.Range
          || selectors.get(selectors.size() - 1) instanceof Selector.Range;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.select(this);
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

  /** One comparison, or a chain of them such as {@code 0 < x < 9}. */
  record Comparison(List<Expression> operands, List<Token> symbols, Span span)
      implements Expression {
    /** Extends the chain on the left, if there is one that no parentheses have closed. */
    static Comparison join(Expression left, Token symbol, Expression right) {
      Span span = Span.of(left, right);
      return left instanceof Comparison chain
          ? new Comparison(
              Lists.plus(chain.operands, right), Lists.plus(chain.symbols, symbol), span)
          : new Comparison(List.of(left, right), List.of(symbol), span);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.comparison(this);
    }
  }
}
