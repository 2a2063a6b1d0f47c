package trinity.testsuite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** A wide matrix is stored in another way. Each operation gives the same on both sides of that. */
@ParameterizedClass
@CsvSource({"3,127", "3,128", "2,200", "130,129", "200,3"})
record WideMatrixTest(int rows, int columns) {
  private static int cell(int row, int column) {
    return 1000 * row + column;
  }

  @Test
  void trinityComputesEachCell() {
    assertCells(rows, columns, (i, j) -> 2 * cell(i, j) - 1, trinity("print (m + m) .-. 1;"));
    assertCells(rows, columns, (i, j) -> -4 * cell(i, j), trinity("print -m - m .*. 3;"));
    assertCells(columns, rows, (i, j) -> cell(j, i), trinity("print m';"));
    assertCells(rows, columns, WideMatrixTest::cell, trinity("for x in m do print x, \" \"; end;"));
  }

  @Test
  void trinityChangesACopyAlone() {
    assertEquals(
        "true false " + cell(2, columns) + " 7",
        trinity(
            "set n = m; print n == m, \" \"; set n[2, %1$d] = 7; print n == m, \" \", m[2, %1$d], \" \", n[2, %1$d];"
                .formatted(columns)));
  }

  @Test
  void vectorinoxCutsAndPastes() {
    assertCells(rows - 1, columns - 1, (i, j) -> cell(i + 1, j + 1), vectorinox("write m[2:, 2:]"));
    assertCells(rows, 1, (i, j) -> cell(i, columns), vectorinox("write m[:, " + columns + "]"));
    assertCells(2, columns, (i, j) -> cell(3 - i, j), vectorinox("write {m[2, :]; m[1, :]}"));
    assertCells(rows, columns, WideMatrixTest::cell, vectorinox("foreach r in m do write r"));
    assertCells(
        rows,
        columns,
        (i, j) -> i > 1 && j > 1 ? cell(i - 1, j - 1) : cell(i, j),
        vectorinox("m[2:, 2:] := m[:-2, :-2]; write m"));
    assertCells(
        rows,
        columns,
        WideMatrixTest::cell,
        vectorinox("write eye(" + rows + ") * m * eye(" + columns + ")"));
  }

  private static void assertCells(int height, int width, IntBinaryOperator cell, String output) {
    assertEquals(table(height, width, cell, " ", " "), output.replaceAll("[|\\s]+", " ").strip());
  }

  private static String table(
      int height, int width, IntBinaryOperator cell, String inRow, String betweenRows) {
    StringJoiner table = new StringJoiner(betweenRows);
    for (int i = 1; i <= height; i++) {
      StringJoiner row = new StringJoiner(inRow);
      for (int j = 1; j <= width; j++) {
        row.add(Integer.toString(cell.applyAsInt(i, j)));
      }
      table.add(row.toString());
    }
    return table.toString();
  }

  private String trinity(String instructions) {
    String type = "matrix(" + rows + ", " + columns + ")";
    String literal = table(rows, columns, WideMatrixTest::cell, ", ", " : ");
    String program = "program use %1$s m = {%2$s}; %1$s n; in %3$s end; end;";
    return Run.trinity("-e", program.formatted(type, literal, instructions)).out();
  }

  private String vectorinox(String instructions) {
    String program = "begin vars m: mat m := zeroes(%d, %d); read m; %s end";
    return Run.of(
            table(rows, columns, WideMatrixTest::cell, " ", "\n").getBytes(UTF_8),
            List.of("--lang=vectorinox", "-e", program.formatted(rows, columns, instructions)))
        .out();
  }
}
