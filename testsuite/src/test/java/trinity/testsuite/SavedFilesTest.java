package trinity.testsuite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import trinity.toolkit.Language;

/** Programs and their input give the same result however an editor saved them. */
class SavedFilesTest {
  private static final Map<Language, String> PROGRAMS =
      Map.of(
          Language.TRINITY,
              "# año\nprogram use number n; in\n\tread n; print \"ñ\", n;\n\tread n; 1 / n;\nend; end;",
          Language.GCL, "// año\n{ function[..0] f; f := 7;\n\tprint \"ñ\" + f.0;\n\tprint f.1\n}",
          Language.LANSCII,
              "{- año -}\n{ %n | read n;\n\t[1 .. n | write </>];\n\tread n; n = 1 / n\n}",
          Language.VECTORINOX,
              "# año\nbegin vars n: num\n\tread n; write n;\n\tread n; write 1 / n\nend");

  private static final String INPUT = "7\n0";

  @ParameterizedTest
  @EnumSource
  void everyEncodingAndLineEnd(Language language, @TempDir Path folder) throws IOException {
    Path file =
        folder.resolve("my program" + language.extensions().get(0).toUpperCase(Locale.ROOT));
    Files.writeString(file, PROGRAMS.get(language));
    Run plain = Run.of(INPUT.getBytes(UTF_8), List.of(file.toString()));
    assertEquals(6, plain.exitCode());
    assertTrue(plain.err().contains(":4:") && !plain.out().isEmpty(), plain.err());

    for (String encoding :
        List.of("UTF-8", "UTF-8 marked", "UTF-16LE marked", "UTF-16BE marked", "windows-1252")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        for (String ending : List.of("", "\n")) {
          Files.write(file, saved(PROGRAMS.get(language) + ending, encoding, lineEnd));
          assertEquals(
              plain,
              Run.of(saved(INPUT + ending, encoding, lineEnd), List.of(file.toString())),
              encoding);
        }
      }
    }
  }

  private static byte[] saved(String text, String encoding, String lineEnd) {
    return ((encoding.endsWith("marked") ? "\uFEFF" : "") + text.replace("\n", lineEnd))
        .getBytes(Charset.forName(encoding.split(" ")[0]));
  }
}
