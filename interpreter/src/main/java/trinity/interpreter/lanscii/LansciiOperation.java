package trinity.interpreter.lanscii;

import trinity.core.Diagnostic;
import trinity.core.Wording;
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
      String answer = answer("an integer", site, machine);
      if (answer.matches("[-+]?[0-9]+")) {
        double value = Double.parseDouble(answer);
        if ((int) value == value) {
          return (int) value;
        }
      }
      askAgain(
          answer, "an integer from " + Integer.MIN_VALUE + " to " + Integer.MAX_VALUE, machine);
    }
  }

  public static boolean readBoolean(Site site, Machine machine) {
    while (true) {
      String answer = answer("a boolean", site, machine);
      if (answer.equals("true") || answer.equals("false")) {
        return answer.equals("true");
      }
      askAgain(answer, "`true` or `false`", machine);
    }
  }

  private static void requireSet(boolean isSet, String name, Site site) {
    if (!isSet) {
      throw unset(name, site);
    }
  }

  private static Abort unset(String name, Site site) {
    return new Abort(
        Diagnostic.of(LansciiAbort.UNSET_VARIABLE, site, Wording.quote(name) + " has no value yet")
            .label(site.part(0), "unset each time its block is entered"));
  }

  private static String answer(String wanted, Site site, Machine machine) {
    String line = machine.readLine();
    if (line == null) {
      throw Machine.endOfInput(site, wanted);
    }
    return line.strip();
  }

  private static void askAgain(String answer, String wanted, Machine machine) {
    machine.tell(
        (answer.isEmpty() ? "An empty line" : Wording.visible(Wording.quote(answer)))
            + " is not "
            + wanted
            + ". Try again.");
  }
}
