package trinity.grader.launch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.suite.Recipes;

/** What came of building a submission. */
public sealed interface Launch {
  /**
   * It can be run.
   *
   * @param command a shell command in which {@code {}} stands for the program
   * @param found the command and the build that were chosen; null if the suite gave the command
   * @param notes what a teacher should know about the choice
   */
  record Ready(String command, Recipes.@Nullable Recipe found, List<Text> notes)
      implements Launch {}

  /**
   * It cannot be run.
   *
   * @param log the abridged output of the build, or of the command on a tiny program
   * @param mayBeTheMachine false only if the team's own files are plainly at fault. Otherwise the
   *     next run tries again
   */
  record Failed(Text problem, @Nullable String log, boolean mayBeTheMachine) implements Launch {}
}
