package trinity.translator.gcl;

import java.util.List;
import trinity.parser.gcl.Declaration;
import trinity.parser.gcl.Guard;
import trinity.parser.gcl.Statement;

/**
 * How many variables a translation names in spelling out its states. That grows with the
 * instructions times the variables, so it is counted before any term is built.
 */
final class StateMentions {
  private StateMentions() {}

  /** For an instruction that has {@code variables} in scope. */
  static long of(Statement statement, long variables) {
    if (statement instanceof Statement.Assign) {
      // It takes one state apart, and builds the next.
      return 2 * variables;
    } else if (statement instanceof Statement.Print) {
      return variables;
    } else if (statement instanceof Statement.While loop) {
      return ofGuards(List.of(loop.guard()), variables);
    } else if (statement instanceof Statement.If choice) {
      return ofGuards(choice.guards(), variables);
    } else if (statement instanceof Statement.Block block) {
      long inside = variables;
      for (Declaration declaration : block.declarations()) {
        inside += declaration.names().size();
      }
      return ofAll(block.body(), inside);
    }
    return 0;
  }

  private static long ofGuards(List<Guard> guards, long variables) {
    long mentions = 0;
    for (Guard guard : guards) {
      mentions += variables + ofAll(guard.body(), variables);
    }
    return mentions;
  }

  private static long ofAll(List<Statement> statements, long variables) {
    long mentions = 0;
    for (Statement statement : statements) {
      mentions += of(statement, variables);
    }
    return mentions;
  }
}
