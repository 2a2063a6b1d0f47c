package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** Laws of canvases and matrices, on random values. The number of a repetition is its seed. */
class AlgebraTest {
  private static final int SEEDS = 50;

  private SplittableRandom random;

  @BeforeEach
  void seed(RepetitionInfo repetition) {
    random = new SplittableRandom(repetition.getCurrentRepetition());
  }

  @RepeatedTest(SEEDS)
  void fourRotationsRestoreACanvasWithoutUnderscores() {
    List<String> picture = picture("/\\|- ");
    assertEquals(drawn(picture), lanscii("$$$$" + canvas(picture)));
  }

  @RepeatedTest(SEEDS)
  void fourRotationsRaiseUnderscoresToDashes() {
    List<String> picture = picture("/\\|-_ ");
    assertEquals(drawn(picture).replace('_', '-'), lanscii("$$$$" + canvas(picture)));
  }

  @RepeatedTest(SEEDS)
  void transposingTwiceRestoresACanvas() {
    List<String> picture = picture("/\\|-_ ");
    assertEquals(drawn(picture), lanscii(canvas(picture) + "''"));
  }

  @RepeatedTest(SEEDS)
  void transposingTwiceRestoresAVectorOrMatrix() {
    String value = matrix(size(), size());
    assertEquals(vectorinox("write " + value), vectorinox("write " + value + "'^"));
    assertEquals(trinity(value), trinity(value + "''"));
  }

  /** Both sides add the same products in the same order, so even their rounding agrees. */
  @RepeatedTest(SEEDS)
  void transposedProductIsTheReversedProductOfTransposes() {
    int inner = size();
    String a = matrix(size(), inner);
    String b = matrix(inner, size());
    // As variables of type `mat`, since `*` on two vectors is the cross product.
    String frame = "begin vars A, B: mat A := " + a + "; B := " + b + "; write %s end";
    assertEquals(vectorinox(frame.formatted("(A * B)'")), vectorinox(frame.formatted("B' * A'")));
    assertEquals(trinity("(" + a + " * " + b + ")'"), trinity(b + "' * " + a + "'"));
  }

  @RepeatedTest(SEEDS)
  void sliceOfAMatrixAssignedBackChangesNothing() {
    int rows = size();
    int columns = size();
    String value = matrix(rows, columns);
    for (String selectors :
        List.of(
            range(rows) + ", " + range(columns),
            random.nextInt(1, rows + 1) + ", " + range(columns),
            range(rows) + ", " + random.nextInt(1, columns + 1))) {
      assertSliceComesBack("mat", value, selectors);
    }
  }

  @RepeatedTest(SEEDS)
  void sliceOfAVectorAssignedBackChangesNothing() {
    int length = size();
    assertSliceComesBack("vec", matrix(1, length), range(length));
    assertSliceComesBack("vec", matrix(length, 1), range(length));
  }

  /** The second time the slice is wiped in between, which an assignment that did nothing fails. */
  private static void assertSliceComesBack(String type, String value, String selectors) {
    String slice = "x[" + selectors + "]";
    String keptType = selectors.matches(".*:.*,.*:.*") ? "mat" : "vec";
    String frame =
        "begin vars x: " + type + "; kept: " + keptType + " x := " + value + "; %s; write x end";
    String original = vectorinox("write " + value);
    assertEquals(original, vectorinox(frame.formatted(slice + " := " + slice)), slice);
    String wiped = "kept := " + slice + "; " + slice + " := kept * 0";
    assertNotEquals(original, vectorinox(frame.formatted(wiped)), slice);
    assertEquals(original, vectorinox(frame.formatted(wiped + "; " + slice + " := kept")), slice);
  }

  private int size() {
    return random.nextInt(1, 10);
  }

  /** A range that is not empty, with each bound plain, counted from the end, or left out. */
  private String range(int length) {
    int start = random.nextInt(1, length + 1);
    return bound(start, length) + ":" + bound(random.nextInt(start, length + 1), length);
  }

  private String bound(int index, int length) {
    return List.of("" + index, "" + (index - length - 1), "").get(random.nextInt(3));
  }

  /** A Vectorinox literal with no zero in it. */
  private String matrix(int rows, int columns) {
    Supplier<String> cell = () -> random.nextInt(-99, 100) + "." + random.nextInt(1, 10);
    return "{" + repeated(rows, "; ", () -> repeated(columns, ", ", cell)) + "}";
  }

  private List<String> picture(String alphabet) {
    int width = size();
    Supplier<String> cell = () -> "" + alphabet.charAt(random.nextInt(alphabet.length()));
    return Stream.generate(() -> repeated(width, "", cell)).limit(size()).toList();
  }

  private static String repeated(int times, String separator, Supplier<String> part) {
    return Stream.generate(part).limit(times).collect(Collectors.joining(separator));
  }

  private static String canvas(List<String> picture) {
    return picture.stream()
        .map(row -> "(#" + row.replaceAll(".", " ~ <$0>") + ")")
        .collect(Collectors.joining(" & ", "(", ")"));
  }

  private static String drawn(List<String> picture) {
    return String.join("\n", picture) + "\n";
  }

  private static String lanscii(String canvas) {
    return output("lanscii", "{ write " + canvas + " }");
  }

  private static String vectorinox(String program) {
    return output("vectorinox", program);
  }

  private static String trinity(String vectorinoxExpression) {
    return output("trinity", "program print " + vectorinoxExpression.replace(';', ':') + "; end;");
  }

  private static String output(String language, String program) {
    Run run = Run.trinity("--lang=" + language, "-e", program);
    assertEquals(0, run.exitCode(), run.err());
    return run.out();
  }
}
