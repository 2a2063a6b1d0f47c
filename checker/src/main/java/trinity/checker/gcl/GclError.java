package trinity.checker.gcl;

import trinity.core.Code;

/** The static errors, and the warning, that only GCL has. */
public enum GclError implements Code {
  NEGATIVE_BOUND("E0320"),
  LIST_LENGTH("E0321"),
  LIST_ELEMENT("E0322"),
  NOT_A_FUNCTION("E0323"),
  READ_BEFORE_ASSIGNMENT("W0324");

  private final String id;

  GclError(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }
}
