package trinity.translator.gcl;

import java.util.List;
import trinity.parser.gcl.Declaration;
import trinity.parser.gcl.Guard;
import trinity.parser.gcl.Statement;

/**
 * How many characters a translation needs, at the least, to spell out its states. That grows with
 * the instructions times the variables, so it is counted before any term is built.
 */
final class StateSpelling {
  private StateSpelling() {}

  /** For an instruction that has {@code variables} in scope. */
  static long of(Statement statement, long variables) {
    if (statement instanceof Statement.Assign) {
      // All but the target are written again.
      return names(variables, ",x") + names(variables - 1, "cons x ()");
    } else if (statement instanceof Statement.Print) {
      return names(variables, ",x");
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
    long characters = 0;
    for (Guard guard : guards) {
      characters += names(variables, ",x") + ofAll(guard.body(), variables);
    }
    return characters;
  }

  private static long ofAll(List<Statement> statements, long variables) {
    long characters = 0;
    for (Statement statement : statements) {
      characters += of(statement, variables);
    }
    return characters;
  }

  /** The numbers from 1 to {@code count}, each with some text around it. */
  private static long names(long count, String around) {
    long characters = count * around.length();
    for (long power = 1; power <= count; power *= 10) {
      characters += count - power + 1;
    }
    return characters;
  }
}
