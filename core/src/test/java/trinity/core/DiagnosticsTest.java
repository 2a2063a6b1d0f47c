package trinity.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class DiagnosticsTest {
  @Test
  void warningsNeverCrowdOutAnError() {
    Diagnostics diagnostics = new Diagnostics();
    Diagnostic warning = Diagnostic.ofFile(() -> "W0324", "warning");
    for (int i = 0; i <= Diagnostics.MOST; i++) {
      diagnostics.add(warning);
    }
    Diagnostic error = Diagnostic.ofFile(CommonCode.WRONG_TYPE, "error");
    diagnostics.add(error);
    assertEquals(Diagnostics.MOST + 1, diagnostics.list().size());
    assertEquals(
        warning.note("no more than 100,000 warnings are reported"),
        diagnostics.list().get(Diagnostics.MOST - 1));
    assertEquals(error, diagnostics.list().get(Diagnostics.MOST));
  }
}
