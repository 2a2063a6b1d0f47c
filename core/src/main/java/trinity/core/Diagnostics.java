package trinity.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import trinity.core.text.Text;

/**
 * Collects what a stage reports. A generated file may have millions of mistakes, and their messages
 * would fill the memory, so only the first are kept.
 */
public final class Diagnostics {
  /** Of errors and of warnings alike, so that warnings never crowd out an error. */
  public static final int MOST = 100_000;

  private final List<Diagnostic> kept = new ArrayList<>();
  private int errors;
  private int warnings;

  public void add(Diagnostic diagnostic) {
    boolean isError = diagnostic.code().isError();
    int number = isError ? ++errors : ++warnings;
    if (number < MOST) {
      kept.add(diagnostic);
    } else if (number == MOST) {
      Text most = Text.number(MOST);
      kept.add(
          diagnostic.note(
              isError
                  ? Text.of("no more than %s errors are reported", most)
                  : Text.of("no more than %s warnings are reported", most)));
    }
  }

  public void sortByPlace() {
    if (kept.size() > 1) {
      kept.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    }
  }

  /** A view, which grows with what is added. */
  public List<Diagnostic> list() {
    return Collections.unmodifiableList(kept);
  }
}
