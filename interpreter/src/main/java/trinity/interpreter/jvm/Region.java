package trinity.interpreter.jvm;

/**
 * Some commands, compiled. They work on the walker's current frame, so it can hand over anywhere.
 */
interface Region {
  /**
   * Runs the commands.
   *
   * @param depth the number of calls in progress
   * @return whether they returned from their function, whose result is then on the walker's stack
   */
  boolean run(int depth);
}
