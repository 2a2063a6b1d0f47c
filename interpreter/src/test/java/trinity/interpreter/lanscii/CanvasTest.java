package trinity.interpreter.lanscii;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** Joins are laid out lazily; a list of strings, joined at once, is the model. */
class CanvasTest {
  private static final String STROKES = "/\\|_- ";

  private record Modelled(Canvas canvas, List<String> rows) {}

  @RepeatedTest(30)
  void joinsAgreeWithTheModel(RepetitionInfo seed) {
    SplittableRandom random = new SplittableRandom(seed.getCurrentRepetition());
    List<Modelled> parts = new ArrayList<>();
    // Large enough that joins stay pending, which small canvases' never do.
    Modelled whole = build(random.nextInt(1, 90), random.nextInt(1, 90), random, parts);
    parts.add(join(whole, whole, random.nextBoolean()));
    // The largest first, while its parts are still pending; then each part, which must be intact.
    for (int i = parts.size() - 1; i >= 0; i--) {
      Modelled part = parts.get(i);
      assertEquals(String.join("\n", part.rows()) + "\n", CanvasOperation.show(part.canvas()));
    }
  }

  private static Modelled build(
      int rows, int columns, SplittableRandom random, List<Modelled> parts) {
    Modelled built;
    if (rows * columns == 1) {
      char stroke = STROKES.charAt(random.nextInt(STROKES.length()));
      built = new Modelled(new Canvas(1, 1, new byte[] {(byte) stroke}), List.of("" + stroke));
    } else if (columns == 1 || (rows > 1 && random.nextBoolean())) {
      int top = random.nextInt(1, rows);
      built =
          join(build(top, columns, random, parts), build(rows - top, columns, random, parts), true);
    } else {
      int left = random.nextInt(1, columns);
      built =
          join(build(rows, left, random, parts), build(rows, columns - left, random, parts), false);
    }
    parts.add(built);
    return built;
  }

  private static Modelled join(Modelled first, Modelled second, boolean isVertical) {
    List<String> rows = new ArrayList<>(first.rows());
    if (isVertical) {
      rows.addAll(second.rows());
    } else {
      for (int row = 0; row < rows.size(); row++) {
        rows.set(row, rows.get(row) + second.rows().get(row));
      }
    }
    return new Modelled(new Canvas(first.canvas(), second.canvas(), isVertical), rows);
  }
}
