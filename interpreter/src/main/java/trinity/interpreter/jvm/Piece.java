package trinity.interpreter.jvm;

import java.util.ArrayList;
import java.util.List;
import trinity.interpreter.form.Command;

/** A run of commands that fits one method, or a single command that does not. */
record Piece(List<Command> commands, boolean fits) {
  /** Whether compiling would gain anything. A chain of guards has a lone mark before each. */
  boolean isWorthCompiling() {
    return fits && (commands.size() > 1 || !(commands.get(0) instanceof Command.Mark));
  }

  static List<Piece> cut(List<Command> commands) {
    List<Piece> pieces = new ArrayList<>();
    int start = 0;
    while (start < commands.size()) {
      Footprint footprint = new Footprint();
      int end = start;
      while (end < commands.size() && footprint.add(commands.get(end))) {
        end++;
      }
      boolean fits = end > start;
      end = Math.max(end, start + 1);
      pieces.add(new Piece(commands.subList(start, end), fits));
      start = end;
    }
    return pieces;
  }
}
