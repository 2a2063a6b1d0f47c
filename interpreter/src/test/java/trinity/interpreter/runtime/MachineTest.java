package trinity.interpreter.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.api.Test;

class MachineTest {
  @Test
  void textsOfAnyLengthAreWrittenInOrder() {
    for (int length = 0; length < 600; length++) {
      String[] texts = {"a", "ñ".repeat(length), "", "b".repeat(200), "😀", "\n"};
      StringWriter output = new StringWriter();
      new Machine(Input.of(""), output, Writer.nullWriter(), Limits.DEFAULT).write(texts);
      assertEquals(String.join("", texts), output.toString());
    }
  }
}
