package trinity.parser.gcl;

import java.util.List;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;

/** GCL's instructions. */
public sealed interface Statement extends Spanned {
  void accept(Visitor visitor);

  /** A pass over the tree, with one method for each kind of node. */
  interface Visitor {
    void block(Block node);

    void skip(Skip node);

    void print(Print node);

    void assign(Assign node);

    void whileLoop(While node);

    void ifGuards(If node);
  }

  /** Declarations and instructions between braces. A program is one. */
  record Block(List<Declaration> declarations, List<Statement> body, Span span)
      implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.block(this);
    }
  }

  /** Does nothing. */
  record Skip(Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.skip(this);
    }
  }

  /** {@code print value}. */
  record Print(Expression value, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.print(this);
    }
  }

  /** {@code target := value}. */
  record Assign(Expression.Variable target, Token symbol, Expression value, Span span)
      implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.assign(this);
    }
  }

  /** Runs a guarded command for as long as its condition holds. */
  record While(Guard guard, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.whileLoop(this);
    }
  }

  /** Runs the first guarded command whose condition holds, if any does. */
  record If(List<Guard> guards, Span span) implements Statement {

    @Override
    public void accept(Visitor visitor) {
      visitor.ifGuards(this);
    }
  }
}
