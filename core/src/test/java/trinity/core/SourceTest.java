package trinity.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a\nb\nxc",
        "a\r\nb\r\nxc",
        "a\rb\rxc",
        "a\r\nb\n\tc",
        "😀\n\n😀c",
        "\f\u2028\n\n c"
      })
  void linesEndAtLfOrCrAndColumnsCountCodePoints(String text) {
    Source source = new Source("test", text);
    assertEquals(new Position(3, 2), source.position(source.text().indexOf('c')));
  }

  @Test
  void endOfTheTextHasAPosition() {
    assertEquals(new Position(1, 1), new Source("test", "").position(0));
    assertEquals(new Position(2, 1), new Source("test", "a\n").position(2));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void decodesEachEncoding(String charset, boolean marked) {
    assertEquals(
        "año €",
        Encodings.decode(((marked ? "\uFEFF" : "") + "año €").getBytes(Charset.forName(charset))));
  }
}
