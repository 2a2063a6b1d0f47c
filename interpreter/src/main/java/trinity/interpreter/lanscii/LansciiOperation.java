package trinity.interpreter.lanscii;

import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Site;

/**
 * Lanscii's variables, which start unset, and its {@code read}, which asks until it gets an answer.
 */
public enum LansciiOperation implements Operation {
  DEFINED_INT(Sort.INT),
  DEFINED_BOOLEAN(Sort.BOOLEAN),
  DEFINED_CANVAS(Canvas.SORT),
  READ_INT(Sort.INT),
  READ_BOOLEAN(Sort.BOOLEAN);

  private final Sort result;

  LansciiOperation(Sort result) {
    this.result = result;
  }

  @Override
  public Sort result() {
    return result;
  }

  @Override
  public void apply(Operands in) {
    switch (this) {
      case DEFINED_INT ->
          in.giveInteger(
              definedInt(in.int32(0), in.truth(1), in.object(2, String.class), in.site()));
      case DEFINED_BOOLEAN ->
          in.giveTruth(
              definedBoolean(in.truth(0), in.truth(1), in.object(2, String.class), in.site()));
      case DEFINED_CANVAS ->
          in.giveObject(
              definedCanvas(
                  in.object(0, Canvas.class), in.truth(1), in.object(2, String.class), in.site()));
      case READ_INT -> in.giveInteger(readInt(in.site(), in.machine()));
      case READ_BOOLEAN -> in.giveTruth(readBoolean(in.site(), in.machine()));
    }
  }

  public static int definedInt(int value, boolean isSet, String name, Site site) {
    requireSet(isSet, name, site);
    return value;
  }

  public static boolean definedBoolean(boolean value, boolean isSet, String name, Site site) {
    requireSet(isSet, name, site);
    return value;
  }

  public static Canvas definedCanvas(Canvas value, boolean isSet, String name, Site site) {
    requireSet(isSet, name, site);
    return value;
  }

  public static int readInt(Site site, Machine machine) {
    while (true) {
      String answer = answer(Text.of("an integer"), site, machine);
      if (answer.matches("[-+]?[0-9]+")) {
        double value = Double.parseDouble(answer);
        if ((int) value == value) {
          return (int) value;
        }
      }
      askAgain(
          answer,
          Text.of("an integer from %s to %s", Integer.MIN_VALUE, Integer.MAX_VALUE),
          machine);
    }
  }

  public static boolean readBoolean(Site site, Machine machine) {
    while (true) {
      String answer = answer(Text.of("a boolean"), site, machine);
      if (answer.equals("true") || answer.equals("false")) {
        return answer.equals("true");
      }
      askAgain(answer, Text.of("`true` or `false`"), machine);
    }
  }

  private static void requireSet(boolean isSet, String name, Site site) {
    if (!isSet) {
      throw unset(name, site);
    }
  }

  private static Abort unset(String name, Site site) {
    return new Abort(
        Diagnostic.of(
                LansciiAbort.UNSET_VARIABLE,
                site,
                Text.of("%s has no value yet", Wording.quote(name)))
            .label(site.part(0), Text.of("unset each time its block is entered")));
  }

  private static String answer(Text wanted, Site site, Machine machine) {
    String line = machine.readLine();
    if (line == null) {
      throw Machine.endOfInput(site, wanted);
    }
    return line.strip();
  }

  private static void askAgain(String answer, Text wanted, Machine machine) {
    machine.tell(
        answer.isEmpty()
            ? Text.of("An empty line is not %s. Try again.", wanted)
            : Text.of("%s is not %s. Try again.", Wording.visible(Wording.quote(answer)), wanted));
  }
}
