package trinity.interpreter.gcl;

import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.interpreter.form.Operands;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Sort;
import trinity.interpreter.runtime.Abort;
import trinity.interpreter.runtime.LargeIntegers;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Site;

/** Operations on GCL's functions. */
public enum TableOperation implements Operation {
  ZEROS(Table.SORT),
  LITERAL(Table.SORT),
  COPY(Table.SORT),
  INDEX(Sort.INT),
  GET(Sort.INTEGER),
  SET(Table.SORT),
  EQUAL(Sort.BOOLEAN),
  SHOW(Sort.TEXT);

  private final Sort result;

  TableOperation(Sort result) {
    this.result = result;
  }

  @Override
  public Sort result() {
    return result;
  }

  @Override
  public boolean isPure() {
    return true;
  }

  @Override
  public boolean setsCell() {
    return this == SET;
  }

  @Override
  public boolean isIndex(int operand) {
    return operand == 0 && this == INDEX;
  }

  @Override
  public void apply(Operands in) {
    switch (this) {
      case ZEROS -> in.giveObject(zeros(in.number(0), in.site(), in.machine()));
      case LITERAL -> in.giveObject(literal(in.object(0, long[].class), in.site(), in.machine()));
      case COPY -> in.giveObject(copy(in.object(0, Table.class)));
      case INDEX -> in.giveInteger(index(in.integer(0), in.int32(1), in.site(), in.machine()));
      case GET -> in.giveInteger(get(in.object(0, Table.class), in.int32(1), in.machine()));
      case SET ->
          in.giveObject(set(in.object(0, Table.class), in.int32(1), in.integer(2), in.machine()));
      case EQUAL -> in.giveTruth(equal(in.object(0, Table.class), in.object(1, Table.class)));
      case SHOW -> in.giveObject(show(in.object(0, Table.class)));
    }
  }

  public static Table zeros(double length, Site site, Machine machine) {
    machine.requireCells(1, length, Machine.Celled.FUNCTION, site);
    return new Table((int) length);
  }

  public static Table literal(long[] values, Site site, Machine machine) {
    Table table = zeros(values.length, site, machine);
    // From the last, since that is the order in which large values wait.
    for (int i = values.length - 1; i >= 0; i--) {
      table.set(i, values[i], machine.largeIntegers());
    }
    return table;
  }

  public static Table copy(Table table) {
    return table.copy();
  }

  public static int index(long index, int length, Site site, Machine machine) {
    if (!LargeIntegers.isTiny(index) || (int) index < 0 || (int) index >= length) {
      throw outside(LeadingDigits.of(machine.largeIntegers().unpack(index)), length, site);
    }
    return (int) index;
  }

  public static long get(Table table, int index, Machine machine) {
    return table.get(index, machine.largeIntegers());
  }

  public static Table set(Table table, int index, long value, Machine machine) {
    Table changed = table.writable();
    changed.set(index, value, machine.largeIntegers());
    return changed;
  }

  public static boolean equal(Table a, Table b) {
    return a.hasValuesOf(b);
  }

  public static String show(Table table) {
    StringBuilder text = new StringBuilder("[");
    for (int i = 0; i < table.columns(); i++) {
      text.append(i == 0 ? "" : ", ").append(table.cellText(0, i));
    }
    return text.append(']').toString();
  }

  private static Abort outside(String index, int length, Site site) {
    String domain = "0.." + (length - 1);
    return new Abort(
        Diagnostic.of(
                CommonCode.BAD_INDEX,
                site,
                Text.of("index %s is outside the domain %s", index, domain))
            .label(Text.of("this is %s", index))
            .label(site.part(0), Text.of("defined on %s", domain))
            .withFact("index", index));
  }
}
