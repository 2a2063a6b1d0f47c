package trinity.parser.lanscii;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** Lanscii's instructions. */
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

    void forLoop(For node);
  }

  /** Declarations and instructions between braces. A program is one. */
  record Block(List<Declaration> declarations, List<Statement> body, Span span)
      implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.block(this);
    }
  }

  /** {@code target = value}. */
  record Assign(Expression.Variable target, Expression value, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.assign(this);
    }
  }

  /** {@code read target}. */
  record Read(Expression.Variable target, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.read(this);
    }
  }

  /** {@code write canvas}. */
  record Write(Expression canvas, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.write(this);
    }
  }

  /** {@code (condition ? then : otherwise)}; without a colon, {@code otherwise} is empty. */
  record If(Expression condition, List<Statement> then, List<Statement> otherwise, Span span)
      implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.ifElse(this);
    }
  }

  /** {@code [condition | body]}. */
  record While(Expression condition, List<Statement> body, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.whileLoop(this);
    }
  }

  /** {@code [counter : first .. last | body]}, with or without its counter. */
  record For(
      @Nullable Token counter, Expression first, Expression last, List<Statement> body, Span span)
      implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.forLoop(this);
    }
  }
}
