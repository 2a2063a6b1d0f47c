package trinity.generator;

/** The text of a program, and its standard input. */
public record Program(String text, String input) {
  /** Another program with the same input. */
  public Program withText(String other) {
    return new Program(other, input);
  }
}
