package trinity.explorer.recording;

/** Ends a run that has used up an allowance. It is no fault of the program, so no diagnostic. */
final class RunStopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** {@code reason} completes "The run was stopped:". */
  RunStopped(String reason) {
    super(reason, null, false, false);
  }
}
