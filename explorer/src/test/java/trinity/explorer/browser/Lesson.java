package trinity.explorer.browser;

import trinity.toolkit.Language;

/**
 * The same small program in each language: it sets {@code total} to 40, adds 2, changes one cell of
 * {@code grid}, and prints.
 */
enum Lesson {
  TRINITY(
      Language.TRINITY,
      """
      program # sums
        use number total; matrix(2, 2) grid; in
          set total = 40;
          set total = total + 2;
          set grid[2, 1] = total;
          print total;
        end;
      end;
      """,
      "number",
      "42",
      "42",
      "Suma"),
  GCL(
      Language.GCL,
      """
      { // sums
        int total; function[..2] grid;
        grid := 0, 0, 0; total := 40;
        total := total + 2;
        grid := grid(1:total);
        print total
      }
      """,
      "int",
      "42",
      "42",
      "TkPlus"),
  LANSCII(
      Language.LANSCII,
      """
      { %total @grid | {- sums -}
        grid = </> ~ </>; total = 40;
        total = total + 2;
        grid = </> ~ <_>;
        write grid
      }
      """,
      "integer",
      "_",
      "/_\n",
      "PLUS"),
  VECTORINOX(
      Language.VECTORINOX,
      """
      begin # sums
        vars total: num; grid: mat
        grid := {0, 0; 0, 0}; total := 40;
        total := total + 2;
        grid[2, 1] := total;
        write total
      end
      """,
      "num",
      "42",
      "42\n",
      "TkMas");

  final Language language;
  final String text;
  final String numberType;
  final String changedCell;
  final String output;

  /** What the assignments call the token {@code +}. */
  final String plus;

  Lesson(
      Language language,
      String text,
      String numberType,
      String changedCell,
      String output,
      String plus) {
    this.language = language;
    this.text = text;
    this.numberType = numberType;
    this.changedCell = changedCell;
    this.output = output;
    this.plus = plus;
  }

  String extension() {
    return language.extensions().get(0);
  }

  void writeIn(Browser page) {
    page.write(extension(), text);
  }
}
