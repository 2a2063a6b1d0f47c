package trinity.interpreter.form;

import java.util.List;

/** A function, or the main program. A call may refer to one before its body is lowered. */
public final class Routine {
  private final String name;
  private final Sort result;
  private List<Variable> variables = List.of();
  private int parameterCount;
  private List<Command> body = List.of();

  public Routine(String name, Sort result) {
    this.name = name;
    this.result = result;
  }

  void define(List<Variable> slots, int parameters, List<Command> commands) {
    this.variables = List.copyOf(slots);
    this.parameterCount = parameters;
    this.body = commands;
  }

  public String name() {
    return name;
  }

  public Sort result() {
    return result;
  }

  /** Every slot of the frame, in order, starting with the parameters. */
  public List<Variable> variables() {
    return variables;
  }

  public List<Variable> parameters() {
    return variables.subList(0, parameterCount);
  }

  /** A function's body always ends by returning or aborting. */
  public List<Command> body() {
    return body;
  }
}
