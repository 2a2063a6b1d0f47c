package trinity.grader.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import trinity.core.Encodings;
import trinity.core.Wording;
import trinity.grader.io.CodePages;
import trinity.grader.io.GradingException;

/** A platform's table of participants, as it was downloaded or as a spreadsheet saved it again. */
final class Sheet {
  /** What {@link #column} gives for a title that the sheet lacks. Its cells are all empty. */
  static final int ABSENT = -1;

  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char UNREADABLE = '\uFFFD';
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  /** Groups of thousands, if any, and then decimals after the other sign. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "([0-9]{1,3}(?:([.,])[0-9]{3}(?:\\2[0-9]{3})*)|[0-9]{1,12})(?:(?!\\2)[.,]([0-9]+))?");

  private final Path file;
  private final char separator;
  private final boolean needsMark;
  private final List<String> header;
  private final List<Row> rows;

  /** One row under the header, with the line on which it starts. */
  record Row(long line, List<String> cells) {
    /** Without the blanks around it. */
    String cell(int column) {
      return column == ABSENT || column >= cells.size()
          ? ""
          : cells.get(column).replaceAll("^[\\s\\p{Z}\\p{Cf}]+|[\\s\\p{Z}\\p{Cf}]+$", "");
    }

    void set(int column, String text) {
      while (cells.size() <= column) {
        cells.add("");
      }
      cells.set(column, text);
    }

    private boolean isBlank() {
      return cells.stream().allMatch(String::isBlank);
    }
  }

  private Sheet(Path file, char separator, boolean needsMark, List<Row> all) {
    this.file = file;
    this.separator = separator;
    this.needsMark = needsMark;
    header = all.get(0).cells();
    rows = all.subList(1, all.size());
  }

  /**
   * Reads a sheet from its header on.
   *
   * @param key the titles that one column may have, by which the header and the separator are found
   * @param kind what the file should be, for a message
   */
  static Sheet read(Path file, List<String> key, String kind) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw new GradingException("read", file, e);
    }
    String start = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
    if (start.equals("PK\3\4") || start.equals("\u00D0\u00CF\u0011\u00E0")) {
      throw new GradingException("`" + file + "` is not text; save the sheet as CSV");
    }
    String text = decode(file, bytes);
    for (char separator : SEPARATORS) {
      List<Row> all = parse(file, text, separator, key);
      if (!all.isEmpty()) {
        // Who saved it in another encoding has a spreadsheet that would not assume UTF-8.
        return new Sheet(file, separator, !Arrays.equals(bytes, text.getBytes(UTF_8)), all);
      }
    }
    throw new GradingException("`" + file + "` is not " + kind + ": " + lacks(key));
  }

  private static String decode(Path file, byte[] bytes) {
    String text;
    if (bytes.length < 2 || Encodings.utf16(bytes[0] & 0xFF, bytes[1] & 0xFF) != null) {
      text = Encodings.decode(bytes);
    } else if (bytes[0] == 0 || bytes[1] == 0) {
      text = new String(bytes, bytes[0] == 0 ? UTF_16BE : UTF_16LE);
    } else {
      text = CodePages.decode(bytes);
      String asUtf8 = new String(bytes, UTF_8);
      if (!text.equals(asUtf8)) {
        refuseStrayBytes(file, asUtf8);
      }
    }
    return text.replaceFirst("^(?:\uFEFF|ï»¿)+", "");
  }

  /** For the sake of one stray byte, a code page would spoil every accent of a sheet in UTF-8. */
  private static void refuseStrayBytes(Path file, String asUtf8) {
    long strays = asUtf8.chars().filter(c -> c == UNREADABLE).count();
    if (asUtf8.chars().filter(c -> c > 0x7F).count() >= 2 * strays) {
      long line = asUtf8.substring(0, asUtf8.indexOf(UNREADABLE) + 1).lines().count();
      throw new GradingException(
          file + ":" + line + ": a character here is not UTF-8, as the rest is; type it again");
    }
  }

  /** The header and the rows under it that are not blank. Nothing, if there is no such header. */
  private static List<Row> parse(Path file, String text, char separator, List<String> key) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setTrailingData(true).get();
    List<Row> rows = new ArrayList<>();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        Row row = new Row(line, new ArrayList<>(record.toList()));
        line = parser.getCurrentLineNumber() + 1;
        if (rows.isEmpty()
            ? record.size() > 1 && indexOf(key, row.cells) != ABSENT
            : !row.isBlank()) {
          rows.add(row);
          requireFit(file, row, rows.get(0));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      if (!rows.isEmpty()) {
        throw new GradingException(file + ":" + line + ": a quotation mark is never closed");
      }
    }
    return rows;
  }

  /** A stray separator shifts the cells after it, and a mark would land in the wrong column. */
  private static void requireFit(Path file, Row row, Row header) {
    if (row.cells.stream().skip(header.cells.size()).anyMatch(cell -> !cell.isBlank())) {
      throw new GradingException(
          (file + ":" + row.line + ": this row has more cells than the header; ")
              + "put quotation marks around a cell that holds the separator");
    }
  }

  /** Text as it is compared: only its letters and digits, in lower case and without accents. */
  static String folded(String text) {
    return String.join("", words(text));
  }

  static List<String> words(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    return Arrays.stream(plain.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static int indexOf(List<String> titles, List<String> cells) {
    for (String title : titles) {
      int index = cells.stream().map(Sheet::folded).toList().indexOf(folded(title));
      if (index >= 0) {
        return index;
      }
    }
    return ABSENT;
  }

  private static String lacks(List<String> titles) {
    return "it has no column " + Wording.either(titles.stream().map(Wording::quote).toList());
  }

  /** The column with one of some titles, or {@link #ABSENT}. */
  int column(List<String> titles) {
    return indexOf(titles, header);
  }

  int requiredColumn(List<String> titles) {
    int column = column(titles);
    if (column == ABSENT) {
      throw mistake(lacks(titles));
    }
    return column;
  }

  List<String> header() {
    return header;
  }

  List<Row> rows() {
    return rows;
  }

  boolean hasSemicolons() {
    return separator == ';';
  }

  /** The number in a cell, with either decimal sign. Null if the cell is empty. */
  @Nullable BigDecimal number(Row row, int column) {
    String text = row.cell(column).replaceAll("[\\s\\p{Z}']", "");
    Matcher number = NUMBER.matcher(text);
    String place = file + ":" + row.line() + ": " + Wording.quote(row.cell(column));
    if (text.isEmpty()) {
      return null;
    } else if (text.matches("[0-9](?:[.,][0-9]+)?[eE][-+]?0?[0-9]")) {
      return new BigDecimal(text.replace(',', '.'));
    } else if (!number.matches()) {
      throw new GradingException(
          place + " in the column " + Wording.quote(header.get(column)) + " is not a number");
    } else if (text.matches("[0-9]{1,3}[.,][0-9]{3}")) {
      throw new GradingException(
          place + " may have thousands or decimals; write it with two decimals, or with none");
    }
    String decimals = number.group(3) == null ? "" : "." + number.group(3);
    return new BigDecimal(number.group(1).replaceAll("[.,]", "") + decimals);
  }

  GradingException mistake(String complaint) {
    return new GradingException("cannot fill in `" + file + "`: " + complaint);
  }

  /** Semicolons stay, since decimal commas go with them. No platform starts with tabs or bars. */
  String toCsv() {
    CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(hasSemicolons() ? ';' : ',').get();
    StringBuilder csv = new StringBuilder(needsMark ? BYTE_ORDER_MARK : "");
    csv.append(format.format(header.toArray())).append("\r\n");
    for (Row row : rows) {
      List<String> cells = new ArrayList<>(row.cells());
      // Moodle wants as many cells in each row as in the header.
      while (cells.size() < header.size()) {
        cells.add("");
      }
      csv.append(format.format(cells.subList(0, header.size()).toArray())).append("\r\n");
    }
    return csv.toString();
  }
}
