package trinity.checker.vectorinox;

import trinity.core.Code;

/** The static errors that only Vectorinox has. */
public enum VectorinoxError implements Code {
  LOOP_VARIABLE_NOT_NEW("E0360");

  private final String id;

  VectorinoxError(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }
}
