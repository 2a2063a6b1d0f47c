package trinity.grader.suite;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import trinity.generator.suite.SuiteFiles;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.io.TextFiles;
import trinity.grader.reference.Fate;
import trinity.toolkit.LanguageFile;

/** A suite's {@code suite.toml}, if it has one, together with the flags that override it. */
public final class SuiteFile {
  public static final String NAME = "suite.toml";

  private static final int SCHEMA = 1;
  private static final TomlMapper TOML = new TomlMapper();

  private static final List<String> KEYS =
      List.of(
          "schema",
          "stage",
          "format",
          "lang",
          "given",
          "extensions",
          "reference",
          "rejected",
          "aborted",
          "writes",
          "max-steps",
          "command",
          "build",
          "compare",
          "tolerance",
          "crash-patterns",
          "timeout",
          "build-timeout",
          "memory",
          "build-memory",
          "max-output",
          "max-disk",
          "max-processes",
          "max-unpacked",
          "sandbox",
          "toolchains",
          "packages",
          "hidden",
          "hidden-visibility",
          "scoring",
          "locale",
          "weights",
          "remarks",
          "wording",
          "groups",
          "submissions",
          "detect",
          "environment");

  private final Path file;
  private final ObjectNode keys;
  private final ObjectNode flags = TOML.createObjectNode();

  SuiteFile(Path folder, Map<String, String> flagValues) {
    file = folder.resolve(NAME);
    keys = parse(file);
    flagValues.forEach(flags::put);
    if (keys.has("locale")) {
      // `--locale` is first of all the console's. Who grades in English must not change the
      // class's.
      flags.remove("locale");
    }
  }

  /** Whether the file may have a key at its top. */
  public static boolean hasKey(String key) {
    return KEYS.contains(key);
  }

  static ObjectNode parse(Path file) {
    return parse(file, Files.exists(file) ? TextFiles.read(file) : "");
  }

  static ObjectNode parse(Path file, String text) {
    try {
      return TOML.readValue(text, ObjectNode.class);
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw new GradingException(
          file
              + (place == null ? "" : ":" + place.getLineNr())
              + ": this is not valid TOML: "
              + e.getOriginalMessage()
                  .replace(
                      "Unknown token", "text needs straight quotes, and spaces must be plain"));
    }
  }

  Table root() {
    Table root = new Table(file.toString(), "", keys, flags);
    // Before the keys, since a later schema may well have new ones.
    if (root.count("schema", SCHEMA) != SCHEMA) {
      throw root.mistake("schema", "is not " + SCHEMA + ", so the suite needs a newer Trinity");
    }
    return root.allowing(KEYS);
  }

  private static Stream<String> namesOf(List<Case> cases, Fate fate) {
    return cases.stream().filter(test -> test.expectation().fate() == fate).map(Case::name);
  }

  /** A file that means, with no flags, what this one means with them. */
  public String toToml(Map<String, String> defaults, List<Case> cases) {
    ObjectNode merged = TOML.createObjectNode().put("schema", SCHEMA);
    defaults.forEach(merged::put);
    merged.setAll(keys.deepCopy());
    merged.setAll(flags);
    for (String map : List.of("groups", "submissions", "detect")) {
      for (JsonNode table : merged.path(map)) {
        flags.fieldNames().forEachRemaining(((ObjectNode) table)::remove);
      }
    }
    if (merged.has("reference")) {
      // The command stays behind. The golden files and these lists are all that it said.
      merged.put("reference", "");
      if (cases.get(0).expectation().fate() != Fate.UNKNOWN) {
        namesOf(cases, Fate.REJECT).forEach(merged.putArray("rejected")::add);
        namesOf(cases, Fate.ABORT).forEach(merged.putArray("aborted")::add);
      }
      ArrayNode extensions = merged.putArray("extensions");
      cases.stream()
          .map(test -> Names.extension(test.files().path()))
          .distinct()
          .forEach(extensions::add);
    }
    if (LanguageFile.isNamedBy(merged.path("lang").asText())) {
      merged.put("lang", SuiteFiles.LANGUAGE_FILE);
    }
    // These are folders of the machine that wrote the file.
    merged.remove("toolchains");
    try {
      return TOML.writeValueAsString(merged);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("a tree that came from TOML can be written as TOML", e);
    }
  }
}
