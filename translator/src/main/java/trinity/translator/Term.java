package trinity.translator;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.ChainedPass;
import trinity.core.Span;

/**
 * A term of the lambda calculus, with Python's numbers, booleans, strings and lists as primitives.
 */
public sealed interface Term extends ChainedPass.Link<Term> {
  /** The words of the notation that a program could also give to a variable. */
  Set<String> WORDS =
      Set.of("nil cons tail apply do within update text write True False not else".split(" ", -1));

  /** How tightly the term binds, on the scale of {@link Infix}. */
  default int precedence() {
    return Infix.ATOM;
  }

  @Override
  default @Nullable Term firstOperand() {
    if (this instanceof Operation operation) {
      return operation.left();
    }
    return this instanceof Negation negation ? negation.operand() : null;
  }

  /** A function applied to arguments, one at a time. */
  static Term apply(Term function, Term... arguments) {
    Term applied = function;
    for (Term argument : arguments) {
      applied = new Application(applied, argument);
    }
    return applied;
  }

  /** The same for a function of the prelude. */
  static Term call(String function, Term... arguments) {
    return apply(new Constant(function), arguments);
  }

  void accept(Visitor visitor);

  /** A pass over the tree, with one method for each kind of node. */
  interface Visitor {
    void variable(Variable node);

    void constant(Constant node);

    void lambda(Lambda node);

    void application(Application node);

    void conditional(Conditional node);

    void operation(Operation node);

    void negation(Negation node);

    void items(Items node);

    void subscript(Subscript node);

    void instruction(Instruction node);
  }

  /**
   * The variable x₁, x₂, and so on.
   *
   * @param name what it stands for, where the term is shown step by step
   */
  record Variable(int number, String name) implements Term {

    @Override
    public void accept(Visitor visitor) {
      visitor.variable(this);
    }
  }

  /** A literal, or a name from the prelude such as {@code cons}. */
  record Constant(String text) implements Term {

    @Override
    public void accept(Visitor visitor) {
      visitor.constant(this);
    }
  }

  /** An abstraction over one variable. */
  record Lambda(Variable parameter, Term body) implements Term {
    @Override
    public int precedence() {
      return Infix.LAMBDA;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.lambda(this);
    }
  }

  /** A function applied to one argument. */
  record Application(Term function, Term argument) implements Term {
    @Override
    public int precedence() {
      return Infix.APPLICATION;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.application(this);
    }
  }

  /** {@code then if condition else otherwise}. */
  record Conditional(Term then, Term condition, Term otherwise) implements Term {
    @Override
    public int precedence() {
      return Infix.CONDITIONAL;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.conditional(this);
    }
  }

  /** A primitive operation on two values. */
  record Operation(Term left, Infix operator, Term right) implements Term {
    @Override
    public int precedence() {
      return operator.precedence;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.operation(this);
    }
  }

  /** {@code not operand}, or {@code -operand}. */
  record Negation(boolean isLogical, Term operand) implements Term {
    @Override
    public int precedence() {
      return isLogical ? Infix.NOT : Infix.NEGATION;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.negation(this);
    }
  }

  /** A Python list, which is never empty. */
  record Items(List<Term> items) implements Term {

    @Override
    public void accept(Visitor visitor) {
      visitor.items(this);
    }
  }

  /** {@code list[index]}. */
  record Subscript(Term list, Term index) implements Term {

    @Override
    public void accept(Visitor visitor) {
      visitor.subscript(this);
    }
  }

  /** The same as {@code term}, with the instruction or guard that it translates. */
  record Instruction(Span origin, Term term) implements Term {
    @Override
    public int precedence() {
      return term.precedence();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.instruction(this);
    }
  }
}
