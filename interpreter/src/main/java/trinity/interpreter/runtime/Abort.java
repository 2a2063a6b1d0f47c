package trinity.interpreter.runtime;

import java.util.ArrayList;
import java.util.List;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.text.Text;

/**
 * Ends a running program. It gathers the program's call stack as it unwinds, so calls pay nothing
 * to keep one.
 */
public final class Abort extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;
  private final transient List<Diagnostic.Call> calls;

  public Abort(Diagnostic diagnostic) {
    this(diagnostic, 0);
  }

  /** Makes room for its calls at once: collecting garbage is slow while the stack is deep. */
  Abort(Diagnostic diagnostic, int depth) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
    this.calls = new ArrayList<>(depth);
  }

  /**
   * Initialises this class. HotSpot leaves the handlers for any other out of the code that it
   * compiles, and must then take each frame apart on the way back from a deep recursion.
   */
  public static void prepare() {}

  /** Notes that the abort is passing out of a call. */
  public Abort leaving(Diagnostic.Call call) {
    calls.add(call);
    return this;
  }

  public Diagnostic diagnostic() {
    return diagnostic.during(calls);
  }

  /** The abort for {@code dividend operator 0}. */
  public static Abort divisionByZero(Site site, String dividend, String operator) {
    return new Abort(
        Diagnostic.of(CommonCode.DIVISION_BY_ZERO, site, Text.of("division by zero"))
            .label(Text.of("this computes %s %s 0", dividend, operator)));
  }
}
