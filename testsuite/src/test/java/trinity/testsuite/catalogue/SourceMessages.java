package trinity.testsuite.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Gathers every sentence of the product, and writes the template that catalogues are made from. */
final class SourceMessages {
  private static final String HEADER =
      """
      msgid ""
      msgstr ""
      "Project-Id-Version: Trinity\\n"
      "MIME-Version: 1.0\\n"
      "Content-Type: text/plain; charset=UTF-8\\n"
      "Content-Transfer-Encoding: 8bit\\n"
      """;

  private SourceMessages() {}

  /** Takes the checkout, and the {@code .pot} file to write. */
  public static void main(String[] arguments) throws IOException {
    StringBuilder template = new StringBuilder(HEADER);
    in(Path.of(arguments[0])).forEach((message, files) -> template.append(entry(message, files)));
    Files.writeString(Path.of(arguments[1]), template);
  }

  /** Each message, with the files that have it. */
  static Map<SourceMessage, Set<String>> in(Path root) throws IOException {
    Map<SourceMessage, Set<String>> all = new LinkedHashMap<>();
    for (Path file : sources(root)) {
      String name = root.relativize(file).toString().replace('\\', '/');
      try {
        for (SourceMessage message : inFile(file)) {
          all.computeIfAbsent(message, unused -> new TreeSet<>()).add(name);
        }
      } catch (IllegalArgumentException mistake) {
        throw new IllegalArgumentException(name + ": " + mistake.getMessage(), mistake);
      }
    }
    return all;
  }

  private static List<Path> sources(Path root) throws IOException {
    List<Path> folders = new ArrayList<>(List.of(root.resolve("handouts/starters")));
    try (Stream<Path> modules = Files.list(root)) {
      modules
          .map(module -> module.resolve("src/main"))
          .filter(Files::isDirectory)
          .forEach(folders::add);
    }
    List<Path> files = new ArrayList<>();
    for (Path folder : folders) {
      try (Stream<Path> tree = Files.walk(folder)) {
        tree.filter(Files::isRegularFile).forEach(files::add);
      }
    }
    return files.stream().sorted().toList();
  }

  private static List<SourceMessage> inFile(Path file) throws IOException {
    String name = file.getFileName().toString();
    if (name.equals("starter.txt")) {
      return TemplateMessages.in(file, Files.readString(file));
    }
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "java" -> JavaMessages.in(Files.readString(file));
      case "flex" -> JavaMessages.inActions(Files.readString(file));
      case "js", "html" -> ScriptMessages.in(file, Files.readString(file));
      case "mustache" -> TemplateMessages.in(file, Files.readString(file));
      case "txt" -> SheetMessages.in(file, Files.readString(file));
      default -> List.of();
    };
  }

  private static String entry(SourceMessage message, Set<String> files) {
    StringBuilder entry = new StringBuilder("\n");
    files.forEach(file -> entry.append("#: ").append(file).append('\n'));
    if ((message.english() + message.plural()).contains("%")) {
      entry.append("#, java-printf-format\n");
    }
    if (!message.context().isEmpty()) {
      entry.append(field("msgctxt", message.context()));
    }
    entry.append(field("msgid", message.english()));
    return message.plural().isEmpty()
        ? entry + field("msgstr", "")
        : entry
            + field("msgid_plural", message.plural())
            + field("msgstr[0]", "")
            + field("msgstr[1]", "");
  }

  private static String field(String name, String text) {
    return name
        + " \""
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
        + "\"\n";
  }
}
