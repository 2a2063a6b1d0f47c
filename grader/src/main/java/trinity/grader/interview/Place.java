package trinity.grader.interview;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.core.Position;
import trinity.core.Source;
import trinity.core.text.Text;

/**
 * A place as a team writes it.
 *
 * @param column {@link #NO_COLUMN} if it gives only a line
 */
public record Place(int line, int column) {
  public static final int NO_COLUMN = Integer.MIN_VALUE;

  public static Place of(Source source, int offset) {
    Position position = source.position(offset);
    return new Place(position.line(), position.column());
  }

  public boolean hasColumn() {
    return column != NO_COLUMN;
  }

  /**
   * Whether it is that of an offset. The width of a tab is free, and so is any column after one.
   */
  public boolean isAt(Source source, int offset) {
    Place due = of(source, offset);
    return line == due.line
        && (!hasColumn()
            || column == due.column
            || source.text().substring(source.lineSpan(line).start(), offset).contains("\t"));
  }

  /** For instance {@code line 2, column 7}. */
  public Text inWords() {
    return hasColumn()
        ? Text.inContext("a place, after a preposition", "line %s, column %s", line, column)
        : Text.inContext("a place, after a preposition", "line %s", line);
  }

  /** The places that a teacher's pattern finds, by its groups {@code line} and {@code column}. */
  public static List<Place> allIn(String text, Pattern pattern) {
    boolean hasColumn = pattern.pattern().contains("(?<column>");
    List<Place> places = new ArrayList<>();
    for (Matcher found = pattern.matcher(text); found.find(); ) {
      int line = numberOf(found.group("line"));
      if (line != NO_COLUMN) {
        places.add(new Place(line, hasColumn ? numberOf(found.group("column")) : NO_COLUMN));
      }
    }
    return places;
  }

  private static int numberOf(@Nullable String group) {
    return group != null && group.matches("[0-9]{1,9}") ? Integer.parseInt(group) : NO_COLUMN;
  }
}
