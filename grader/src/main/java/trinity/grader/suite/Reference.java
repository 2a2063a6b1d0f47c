package trinity.grader.suite;

import org.jspecify.annotations.Nullable;
import trinity.grader.files.WrittenFiles;
import trinity.toolkit.Format;

/** What says the right answer to a suite's cases: the toolkit, or a course's own implementation. */
sealed interface Reference extends AutoCloseable permits ToolkitReference, OwnReference {
  /** The reference did not finish a case, which then has no right answer. */
  final class NoAnswer extends Exception {
    private static final long serialVersionUID = 1;

    NoAnswer(CaseFiles files, @Nullable String reason) {
      super(
          "`" + files.name() + "` is left out, since the reference does not finish it: " + reason);
    }
  }

  static Reference of(Suite suite) {
    String command = suite.settings().reference();
    return command == null
        ? new ToolkitReference(suite.settings())
        : new OwnReference(suite, command);
  }

  /** The text of a golden file; null if it takes a format and has none, or nothing can give it. */
  @Nullable String golden(CaseFiles files, @Nullable Format format) throws NoAnswer;

  /** The files that the program writes; null if nothing can give them. */
  default @Nullable WrittenFiles written(CaseFiles files) throws NoAnswer {
    return null;
  }

  Case asCase(CaseFiles files, String golden, Rules rules) throws NoAnswer;

  @Override
  default void close() {}
}
