package trinity.interpreter.form;

import java.util.List;

/** A lowered program. It holds no state of a run, so it can be run again, or by several threads. */
public record CoreProgram(List<Routine> functions, Routine main) {}
