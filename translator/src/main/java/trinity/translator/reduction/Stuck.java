package trinity.translator.reduction;

import trinity.core.Code;

/** Ends a reduction: the program aborts, or a value is too large to write out. */
public final class Stuck extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Code code;

  Stuck(Code code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  public Code code() {
    return code;
  }
}
