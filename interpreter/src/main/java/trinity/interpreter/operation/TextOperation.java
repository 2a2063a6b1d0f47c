package trinity.interpreter.operation;

import java.util.List;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Numbers;

/** Turning values into text, and printing it. */
public enum TextOperation implements Operation {
  OF_NUMBER(Sort.TEXT),
  OF_BOOLEAN(Sort.TEXT),
  JOIN(Sort.TEXT),
  PRINT(Sort.VOID);

  private final Sort result;

  TextOperation(Sort result) {
    this.result = result;
  }

  @Override
  public Sort result() {
    return result;
  }

  @Override
  public void apply(Operands in) {
    switch (this) {
      case OF_NUMBER -> in.giveObject(ofNumber(in.number(0)));
      case OF_BOOLEAN -> in.giveObject(ofBoolean(in.truth(0)));
      case JOIN -> in.giveObject(join(in.object(0, String[].class)));
      case PRINT -> print(in.object(0, String.class), in.machine());
    }
  }

  public static String ofNumber(double value) {
    return Numbers.show(value);
  }

  public static String ofBoolean(boolean value) {
    return Boolean.toString(value);
  }

  public static String join(String[] parts) {
    // Quicker than String.join, for the few short parts of a print.
    long length = 0;
    for (String part : parts) {
      length += part.length();
    }
    StringBuilder text = new StringBuilder((int) Math.min(length, Integer.MAX_VALUE));
    for (String part : parts) {
      text.append(part);
    }
    return text.toString();
  }

  public static void print(String text, Machine machine) {
    machine.write(text);
  }

  /** Prints what {@link #join} would give, without making that string. */
  public static void printJoined(String[] parts, Machine machine) {
    machine.write(parts);
  }

  /** The text of a number or a boolean; text stays as it is. */
  public static Formula show(Formula value) {
    if (value.sort() == Sort.TEXT) {
      return value;
    }
    return value.sort() == Sort.BOOLEAN ? OF_BOOLEAN.of(value) : OF_NUMBER.of(value);
  }

  /** Evaluates all the texts, and only then prints them. */
  public static Formula printAll(List<Formula> texts) {
    return PRINT.of(texts.size() == 1 ? texts.get(0) : JOIN.of(new Formula.Pack(Sort.TEXT, texts)));
  }
}
