package trinity.parser.vectorinox;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** Vectorinox's instructions. A target is a variable, or a selection from one. */
public sealed interface Statement extends Spanned {
  void accept(Visitor visitor);

  /** A pass over the tree, with one method for each kind of node. */
  interface Visitor {
    void block(Block node);

    void assign(Assign node);

    void read(Read node);

    void write(Write node);

    void ifElse(If node);

    void whileLoop(While node);

    void foreach(Foreach node);

    void returnValue(Return node);
  }

  /** {@code begin vars declarations body end}. */
  record Block(List<Declaration> declarations, List<Statement> body, Span span)
      implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.block(this);
    }
  }

  /** {@code target := value}. */
  record Assign(Expression target, Expression value, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.assign(this);
    }
  }

  /** {@code read target}. */
  record Read(Expression target, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.read(this);
    }
  }

  /** {@code write items}, or {@code print items}. */
  record Write(List<Expression> items, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.write(this);
    }
  }

  /** A conditional, with or without {@code else}. */
  record If(Expression condition, Statement then, @Nullable Statement otherwise, Span span)
      implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.ifElse(this);
    }
  }

  /** A loop on a condition. */
  record While(Expression condition, Statement body, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.whileLoop(this);
    }
  }

  /** A loop over the numbers of a vector, or the rows of a matrix. */
  record Foreach(Token variable, Expression walked, Statement body, Span span)
      implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.foreach(this);
    }
  }

  /** {@code return value}. */
  record Return(Expression value, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.returnValue(this);
    }
  }
}
