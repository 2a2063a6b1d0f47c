package trinity.grader.interview;

import java.io.IOException;
import java.util.Map;
import trinity.grader.files.WrittenFiles;
import trinity.grader.run.Execution;

/** A submission, as far as an interview needs one: something that answers programs. */
public interface Subject {
  /**
   * One run of the submission.
   *
   * @param written the text of each file that it wrote, by name; wanted only of a translator
   * @param files those that the suite compares
   */
  record Run(Execution execution, Map<String, String> written, WrittenFiles files) {
    public Run(Execution execution, Map<String, String> written) {
      this(execution, written, WrittenFiles.NONE);
    }
  }

  /**
   * Runs the submission on a program.
   *
   * @param outputFile a name to give it as a second argument; empty for none
   */
  Run answer(String fileName, String program, String input, String outputFile)
      throws IOException, InterruptedException;

  /** Runs a translation that the submission made, under the same limits. */
  Execution runPython(String translation) throws IOException, InterruptedException;
}
