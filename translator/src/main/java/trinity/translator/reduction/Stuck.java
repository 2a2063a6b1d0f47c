package trinity.translator.reduction;

import trinity.core.Code;
import trinity.core.text.Text;

/** Ends a reduction: the program aborts, or a value is too large to write out. */
public final class Stuck extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Code code;
  private final transient Text headline;

  Stuck(Code code, Text headline) {
    super(headline.toString(), null, false, false);
    this.code = code;
    this.headline = headline;
  }

  public Code code() {
    return code;
  }

  public Text headline() {
    return headline;
  }
}
