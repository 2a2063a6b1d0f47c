package trinity.interpreter.vectorinox;

import java.util.regex.Pattern;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.interpreter.form.Arithmetic;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;
import trinity.interpreter.matrix.Matrix;
import trinity.interpreter.operation.NumberOperation;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Numbers;
import trinity.interpreter.runtime.Site;

/** Vectorinox's own arithmetic, and its ways of reading and printing. */
public enum VectorinoxOperation implements Operation {
  REMAINDER(Sort.NUMBER),
  POWER(Sort.NUMBER),
  READ_NUMBER(Sort.NUMBER),
  SHOW_MATRIX(Sort.TEXT);

  private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)");

  private final Sort result;

  VectorinoxOperation(Sort result) {
    this.result = result;
  }

  @Override
  public Sort result() {
    return result;
  }

  @Override
  public boolean isPure() {
    return this != READ_NUMBER;
  }

  @Override
  public Arithmetic arithmetic() {
    return this == REMAINDER ? Arithmetic.REMAINDER : Arithmetic.NONE;
  }

  @Override
  public void apply(Operands in) {
    switch (this) {
      case REMAINDER -> in.giveNumber(remainder(in.number(0), in.number(1), in.site()));
      case POWER -> in.giveNumber(power(in.number(0), in.number(1)));
      case READ_NUMBER -> in.giveNumber(readNumber(in.site(), in.machine()));
      case SHOW_MATRIX -> in.giveObject(showMatrix(in.object(0, Matrix.class), in.site()));
    }
  }

  /** Never negative. */
  public static double remainder(double a, double b, Site site) {
    double remainder = NumberOperation.remainder(a, Math.abs(b), site);
    return remainder < 0 ? remainder + Math.abs(b) : remainder;
  }

  public static double power(double base, double exponent) {
    return Powers.raise(base, exponent);
  }

  public static double readNumber(Site site, Machine machine) {
    String word = machine.readWord();
    if (word == null) {
      throw Machine.endOfInput(site, Text.of("a number"));
    } else if (!NUMBER.matcher(word).matches()) {
      throw new Abort(
          Diagnostic.of(
                  CommonCode.BAD_INPUT,
                  site,
                  Text.of("cannot read %s as a number", Wording.quote(word)))
              .note(
                  Text.of(
                      "numbers are written as in `3`, `-4.2` and `.5`, with white space between them"))
              .withFact("found", word));
    }
    return Double.parseDouble(word);
  }

  /** Rows between bars, with each column aligned to the right. */
  public static String showMatrix(Matrix matrix, Site site) {
    int[] widths = new int[Sizes.filled(matrix, site).columns()];
    for (int i = 0; i < matrix.size(); i++) {
      widths[i % widths.length] =
          Math.max(widths[i % widths.length], Numbers.show(matrix.nth(i)).length());
    }
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < matrix.rows(); row++) {
      text.append(row == 0 ? "|" : "\n|");
      for (int column = 0; column < widths.length; column++) {
        String cell = matrix.cellText(row, column);
        text.append(" ".repeat(1 + widths[column] - cell.length())).append(cell);
      }
      text.append(" |");
    }
    return text.toString();
  }
}
