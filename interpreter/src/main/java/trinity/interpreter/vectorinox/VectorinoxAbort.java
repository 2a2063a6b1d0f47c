package trinity.interpreter.vectorinox;

import trinity.core.Code;

/** The aborts that only Vectorinox has. */
public enum VectorinoxAbort implements Code {
  MISMATCH("E0460"),
  EMPTY("E0461"),
  BAD_SIZE("E0462");

  private final String id;

  VectorinoxAbort(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }
}
