package trinity.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.text.MessageLocale;
import trinity.explorer.recording.Program;
import trinity.explorer.recording.RunRecorder;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;

/** The input boxes of an exported page. */
class ExportInputTest {
  private static final String ECHO = "program use number n; in read n; print n; end; end;";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void eachProgramShowsTheLinesThatItRead(String encoding) throws IOException {
    JsonNode page = export("1\r\n2\r\n".getBytes(encoding), ECHO, "program end;", ECHO, ECHO);
    assertEquals(List.of("1", "", "2"), page.findValuesAsText("output").subList(0, 3));
    assertEquals(List.of("1\n", "", "2\n", ""), page.findValuesAsText("input"));
  }

  @Test
  void onlyTheStartOfALongInputIsShown() throws IOException {
    String input = "0".repeat(Program.LONGEST) + "7\n";
    JsonNode page = export(input.getBytes(UTF_8), ECHO);
    assertEquals(List.of("7"), page.findValuesAsText("output"));
    assertEquals(List.of(input.substring(0, Program.LONGEST)), page.findValuesAsText("input"));
  }

  private static JsonNode export(byte[] input, String... programs) throws IOException {
    Printer errors = new Printer(new StringWriter(), Palette.PLAIN);
    Export export =
        new Export(
            Stage.RUN,
            RunRecorder.LIMITS,
            MessageLocale.ENGLISH,
            new ByteArrayInputStream(input),
            errors);
    for (String program : programs) {
      export.add(Result.of(new Source("test.ty", program), List.of()), Language.TRINITY);
    }
    String page = export.page();
    String opening = "id=\"contents\">";
    return new ObjectMapper().readTree(page.substring(page.indexOf(opening) + opening.length()));
  }
}
