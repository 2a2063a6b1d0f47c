package trinity.checker.trinity;

import trinity.core.Code;

/** The static errors that only Trinity has. */
public enum TrinityError implements Code {
  BAD_DIMENSION("E0310"),
  PRODUCT_SIZES("E0312"),
  UNEQUAL_SIZES("E0313");

  private final String id;

  TrinityError(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }
}
