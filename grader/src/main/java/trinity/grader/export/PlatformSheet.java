package trinity.grader.export;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.grader.export.Sheet.Row;

/** What one platform's sheet means: who its rows are, and how a mark is put into one. */
interface PlatformSheet {
  Sheet sheet();

  /** The rows that are people. */
  List<Row> participants();

  /** What to call a participant in a message. */
  String nameOf(Row row);

  /** The participants whose work a submission is. */
  List<Row> ownersOf(String submission);

  /** Those who get its mark too, unless they have a submission of their own. */
  List<Row> teamMatesOf(String submission);

  /** The column of the marks. */
  int markColumn();

  /** The mark for full marks. Null if the sheet does not say. */
  @Nullable BigDecimal maximum(Row row);

  /** What to write in a row for a mark, within the platform's rules. Null to leave the row be. */
  @Nullable String cellFor(Row row, BigDecimal mark);

  /** With no exponent, and no zeros that say nothing. */
  static String show(BigDecimal mark, boolean withComma) {
    String text = mark.stripTrailingZeros().toPlainString();
    return withComma ? text.replace('.', ',') : text;
  }
}
