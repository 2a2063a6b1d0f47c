package trinity.translator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class TooLargeTest {
  @Test
  void eitherNotationRefusesATextOverTheLimit() {
    Term kibibyte = new Term.Constant("1".repeat(1024));
    Term program = new Term.Items(Collections.nCopies(64 * 1024, kibibyte));
    Translation translation = new Translation(program, new Term.Constant("nil"), List.of());
    for (TooLarge refusal :
        List.of(
            assertThrows(TooLarge.class, () -> LambdaNotation.write(translation)),
            assertThrows(TooLarge.class, () -> PythonProgram.write(translation)))) {
      assertEquals(
          "the translation is over the limit of 67,108,864 characters",
          refusal.diagnostic().message());
    }
  }
}
