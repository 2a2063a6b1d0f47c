package trinity.interpreter.form;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.ChainedPass;
import trinity.core.Diagnostic;
import trinity.interpreter.runtime.Site;

/** An expression of the core form. Operands are evaluated from left to right. */
public sealed interface Formula extends ChainedPass.Link<Formula> {
  Sort sort();

  @Override
  default @Nullable Formula firstOperand() {
    if (this instanceof Apply apply && !apply.operands().isEmpty()) {
      return apply.operands().get(0);
    }
    return this instanceof Choice choice ? choice.condition() : null;
  }

  static Formula number(double value) {
    return new Constant(Sort.NUMBER, Double.doubleToRawLongBits(value), null);
  }

  static Formula truth(boolean value) {
    return new Constant(Sort.BOOLEAN, value ? 1 : 0, null);
  }

  static Formula int32(int value) {
    return new Constant(Sort.INT, value, null);
  }

  static Formula text(String value) {
    return new Constant(Sort.TEXT, 0, value);
  }

  static Formula load(Variable variable) {
    return new Load(variable, Use.READ);
  }

  /** Conjunction that skips its right side when it can. */
  static Formula and(Formula left, Formula right) {
    return new Choice(left, right, truth(false));
  }

  /** Disjunction that skips its right side when it can. */
  static Formula or(Formula left, Formula right) {
    return new Choice(left, truth(true), right);
  }

  /** What will become of a loaded {@link Aggregate}. Other values are only ever read. */
  enum Use {
    READ,
    SHARE,
    LEND,
    RETURN
  }

  void accept(Visitor visitor);

  /** A pass over the tree, with one method for each kind of node. */
  interface Visitor {
    void constant(Constant node);

    void load(Load node);

    void save(Save node);

    void apply(Apply node);

    void call(Call node);

    void choice(Choice node);

    void pack(Pack node);
  }

  /** A primitive in {@code bits}, or an object that never changes. */
  record Constant(Sort sort, long bits, @Nullable Object object) implements Formula {

    @Override
    public void accept(Visitor visitor) {
      visitor.constant(this);
    }
  }

  /** A variable's value. */
  record Load(Variable variable, Use use) implements Formula {
    @Override
    public Sort sort() {
      return variable.sort();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.load(this);
    }
  }

  /** A value that is also kept in a temporary, to be used again in the same formula. */
  record Save(Variable target, Formula value) implements Formula {
    @Override
    public Sort sort() {
      return target.sort();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.save(this);
    }
  }

  /** A primitive operation. */
  record Apply(Operation operation, List<Formula> operands, Site site) implements Formula {
    @Override
    public Sort sort() {
      return operation.result();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.apply(this);
    }
  }

  /**
   * A call.
   *
   * @param frame its line in an abort's call stack
   * @param lent the variables whose loans end when it returns
   */
  record Call(Routine callee, List<Formula> arguments, Diagnostic.Call frame, List<Variable> lent)
      implements Formula {
    static Call of(Routine callee, List<Formula> arguments, Diagnostic.Call frame) {
      List<Variable> lent = new ArrayList<>(0);
      for (Formula argument : arguments) {
        if (argument instanceof Load load && load.use() == Use.LEND) {
          lent.add(load.variable());
        }
      }
      return new Call(callee, arguments, frame, lent);
    }

    @Override
    public Sort sort() {
      return callee.result();
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.call(this);
    }
  }

  /** Evaluates just one of two booleans. */
  record Choice(Formula condition, Formula then, Formula otherwise) implements Formula {
    @Override
    public Sort sort() {
      return Sort.BOOLEAN;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.choice(this);
    }
  }

  /** A Java array of numbers, integers or objects. */
  record Pack(Sort element, List<Formula> items) implements Formula {
    @Override
    public Sort sort() {
      return Sort.ARRAY;
    }

    @Override
    public void accept(Visitor visitor) {
      visitor.pack(this);
    }
  }
}
