package trinity.interpreter.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTest {
  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void readsLinesInEachEncodingWithEachLineEnd(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + "año\r\n\rb\nc").getBytes(Charset.forName(charset));
    Input input = new Input(new ByteArrayInputStream(bytes));
    assertEquals(
        Arrays.asList("año", "", "b", "c", null),
        Stream.generate(input::readLine).limit(5).toList());
  }

  @Test
  void wordsRunAcrossLines() {
    Input input = Input.of(" 1\t2\n\n 3 ");
    assertEquals(
        Arrays.asList("1", "2", "3", null), Stream.generate(input::readWord).limit(4).toList());
  }
}
