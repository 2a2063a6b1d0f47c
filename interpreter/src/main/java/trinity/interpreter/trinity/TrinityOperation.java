package trinity.interpreter.trinity;

import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;
import trinity.interpreter.matrix.Matrix;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Site;

/** Trinity's own ways of reading and printing. */
public enum TrinityOperation implements Operation {
  READ_NUMBER(Sort.NUMBER),
  READ_BOOLEAN(Sort.BOOLEAN),
  SHOW_MATRIX(Sort.TEXT);

  private final Sort result;

  TrinityOperation(Sort result) {
    this.result = result;
  }

  @Override
  public Sort result() {
    return result;
  }

  @Override
  public void apply(Operands in) {
    switch (this) {
      case READ_NUMBER -> in.giveNumber(readNumber(in.site(), in.machine()));
      case READ_BOOLEAN -> in.giveTruth(readBoolean(in.site(), in.machine()));
      case SHOW_MATRIX -> in.giveObject(showMatrix(in.object(0, Matrix.class)));
    }
  }

  public static double readNumber(Site site, Machine machine) {
    String line = readLine(Text.of("a number"), site, machine);
    if (isNumeral(line)) {
      return Double.parseDouble(line);
    }
    Text why = Text.of("a number is digits, with an optional point and more digits");
    if (line.startsWith("-") && isNumeral(line.substring(1))) {
      why =
          Text.of(
              "the line must be exactly a literal, and a literal has no sign: `-` is an operator");
    } else if (isNumeral(line.strip())) {
      why = Text.of("the line must be exactly a literal, with no spaces around it");
    }
    throw badInput(line, Text.of("a number"), why, site, machine);
  }

  public static boolean readBoolean(Site site, Machine machine) {
    String line = readLine(Text.of("a boolean"), site, machine);
    if (line.equals("true") || line.equals("false")) {
      return line.equals("true");
    }
    throw badInput(
        line,
        Text.of("a boolean"),
        Text.of("the line must be exactly `true` or `false`"),
        site,
        machine);
  }

  /** Rows such as {@code | 4 5 42 |}, with a line break between them and none after the last. */
  public static String showMatrix(Matrix matrix) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < matrix.rows(); row++) {
      text.append(row == 0 ? "| " : "\n| ");
      for (int column = 0; column < matrix.columns(); column++) {
        text.append(matrix.cellText(row, column)).append(' ');
      }
      text.append('|');
    }
    return text.toString();
  }

  private static String readLine(Text wanted, Site site, Machine machine) {
    String line = machine.readLine();
    if (line == null) {
      complain(wanted, machine);
      throw Machine.endOfInput(site, wanted);
    }
    return line;
  }

  private static boolean isNumeral(String line) {
    return line.matches("[0-9]+(\\.[0-9]+)?");
  }

  private static Abort badInput(String line, Text wanted, Text why, Site site, Machine machine) {
    complain(wanted, machine);
    Text headline =
        line.isEmpty()
            ? Text.of("cannot read an empty line as %s", wanted)
            : Text.of("cannot read %s as %s", Wording.quote(line), wanted);
    return new Abort(
        Diagnostic.of(CommonCode.BAD_INPUT, site, headline).note(why).withFact("found", line));
  }

  /**
   * The definition has a failed {@code read} say so on standard output as well. That is part of the
   * program's output, and so the same in every locale.
   */
  private static void complain(Text wanted, Machine machine) {
    machine.write("Invalid input: expected " + wanted + ".\n");
  }
}
