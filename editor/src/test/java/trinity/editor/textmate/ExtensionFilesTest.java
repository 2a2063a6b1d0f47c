package trinity.editor.textmate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The messages of the VS Code extension. */
class ExtensionFilesTest {
  private static final Path ROOT = Path.of(System.getProperty("project.root", ".."));

  @TempDir Path folder;

  @Test
  void eachMessageThatTheManifestOrTheScriptNamesIsInEveryLocale() throws IOException {
    ExtensionFiles.main(new String[] {ROOT.toString(), folder.toString(), "1.0.0"});
    String users =
        Files.readString(folder.resolve("package.json"))
            + Files.readString(ROOT.resolve("editor/src/vscode/extension.js"));
    Set<String> named =
        Pattern.compile("(?:\"%|messages\\.)(\\w+)")
            .matcher(users)
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.toSet());
    JsonObject english = read("package.nls.json");
    JsonObject spanish = read("package.nls.es.json");

    assertEquals(named, english.keySet());
    assertEquals(named, spanish.keySet());
    named.forEach(key -> assertNotEquals(english.get(key), spanish.get(key)));
  }

  private JsonObject read(String file) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve(file))).getAsJsonObject();
  }
}
