package trinity.toolkit.listing;

import java.io.Writer;
import trinity.toolkit.Stage;

/** Shows one compilation in one format. The methods are called in the order they stand here. */
public interface Report {
  /** The program has been taken as far as it goes without running. */
  default void begin() {}

  /** Where a running program's output goes. */
  Writer programOutput();

  /** Shows a stage other than {@code run}, which the program has reached. */
  void list(Stage stage);

  /** Shows the diagnostics that are left, and flushes. */
  void end();
}
