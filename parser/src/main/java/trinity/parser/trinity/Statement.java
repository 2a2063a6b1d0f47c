package trinity.parser.trinity;

import java.util.List;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** Trinity's instructions. */
public sealed interface Statement extends Spanned {
  void accept(Visitor visitor);

  /** A pass over the tree, with one method for each kind of node. */
  interface Visitor {
    void discard(Discard node);

    void print(Print node);

    void read(Read node);

    void assign(Assign node);

    void returnValue(Return node);

    void ifElse(If node);

    void forLoop(For node);

    void whileLoop(While node);

    void block(Block node);
  }

  /** An expression evaluated for its effects. */
  record Discard(Expression value, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.discard(this);
    }
  }

  /** {@code print items;}. */
  record Print(List<Expression> items, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.print(this);
    }
  }

  /** {@code read target;}. */
  record Read(Expression.Variable target, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.read(this);
    }
  }

  /** {@code set target = value;}, where the target is a variable or a cell of one. */
  record Assign(Expression target, Expression value, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.assign(this);
    }
  }

  /** {@code return value;}. */
  record Return(Expression value, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.returnValue(this);
    }
  }

  /** A conditional; without {@code else}, {@code otherwise} is empty. */
  record If(Expression condition, List<Statement> then, List<Statement> otherwise, Span span)
      implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.ifElse(this);
    }
  }

  /** A loop over the cells of a matrix. */
  record For(Token variable, Expression matrix, List<Statement> body, Span span)
      implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.forLoop(this);
    }
  }

  /** A loop on a condition. */
  record While(Expression condition, List<Statement> body, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.whileLoop(this);
    }
  }

  /** {@code use declarations in body end;}. */
  record Block(List<Declaration> declarations, List<Statement> body, Span span)
      implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.block(this);
    }
  }
}
