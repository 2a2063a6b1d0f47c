package trinity.interpreter.operation;

import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Site;

/** Operations that end the program. */
public enum ControlOperation implements Operation {
  MISSING_RETURN(Sort.VOID);

  private final Sort result;

  ControlOperation(Sort result) {
    this.result = result;
  }

  @Override
  public Sort result() {
    return result;
  }

  @Override
  public void apply(Operands in) {
    switch (this) {
      case MISSING_RETURN -> missingReturn(in.object(0, String.class), in.site());
    }
  }

  public static void missingReturn(String function, Site site) {
    throw new Abort(
        Diagnostic.of(
                CommonCode.MISSING_RETURN,
                site,
                Text.of("%s ended without returning a value", Wording.quote(function)))
            .note(Text.of("every way through a function must end in a `return`"))
            .withFact("name", function));
  }
}
