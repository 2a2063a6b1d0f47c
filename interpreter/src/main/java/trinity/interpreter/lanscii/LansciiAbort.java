package trinity.interpreter.lanscii;

import trinity.core.Code;

/** The aborts that only Lanscii has. */
public enum LansciiAbort implements Code {
  OVERFLOW("E0440"),
  UNSET_VARIABLE("E0441"),
  CANVASES_DO_NOT_FIT("E0442");

  private final String id;

  LansciiAbort(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }
}
