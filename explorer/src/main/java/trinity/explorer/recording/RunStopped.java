package trinity.explorer.recording;

import trinity.core.text.Text;

/** Ends a run that has used up an allowance. It is no fault of the program, so no diagnostic. */
final class RunStopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Text reason;

  RunStopped(Text reason) {
    super(reason.toString(), null, false, false);
    this.reason = reason;
  }

  Text reason() {
    return reason;
  }
}
