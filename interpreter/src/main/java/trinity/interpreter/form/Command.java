package trinity.interpreter.form;

import java.util.List;
import trinity.core.Span;
import trinity.interpreter.runtime.Site;

/** A statement of the core form. */
public sealed interface Command {
  void accept(Visitor visitor);

  /** A pass over the tree, with one method for each kind of node. */
  interface Visitor {
    void mark(Mark node);

    void assign(Assign node);

    void evaluate(Evaluate node);

    void ifElse(If node);

    void loop(While node);

    void returnValue(Return node);
  }

  /** Does nothing; tells listings and steppers which piece of source comes next. */
  record Mark(Span span) implements Command {

    @Override
    public void accept(Visitor visitor) {
      visitor.mark(this);
    }
  }

  /** Stores a value in a slot. */
  record Assign(Variable target, Formula value) implements Command {

    @Override
    public void accept(Visitor visitor) {
      visitor.assign(this);
    }
  }

  /** Evaluates a formula for its effects. */
  record Evaluate(Formula formula) implements Command {

    @Override
    public void accept(Visitor visitor) {
      visitor.evaluate(this);
    }
  }

  /** Runs one of two lists. */
  record If(Formula condition, List<Command> then, List<Command> otherwise) implements Command {

    @Override
    public void accept(Visitor visitor) {
      visitor.ifElse(this);
    }
  }

  /**
   * The only loop. It keeps no state but variables, so another engine can take it over between
   * iterations.
   */
  record While(Formula condition, List<Command> body, Site site) implements Command {

    @Override
    public void accept(Visitor visitor) {
      visitor.loop(this);
    }
  }

  /** Ends a function. */
  record Return(Formula value) implements Command {

    @Override
    public void accept(Visitor visitor) {
      visitor.returnValue(this);
    }
  }
}
