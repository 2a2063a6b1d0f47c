package trinity.explorer.server;

import trinity.core.text.Text;

/** A request that is not served, with the HTTP status and the words that say why. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  private final int status;
  private final transient Text reason;

  Refusal(int status, Text reason) {
    super(reason.toString(), null, false, false);
    this.status = status;
    this.reason = reason;
  }

  Text reason() {
    return reason;
  }

  int status() {
    return status;
  }
}
