package trinity.editor.textmate;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.lexer.TokenKind;
import trinity.toolkit.Language;

/** Writes each language's grammar and settings, the manifest that lists them, and its messages. */
public final class ExtensionFiles {
  private static final Gson JSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private ExtensionFiles() {}

  /** Takes the root of a checkout, the folder to write in, and Trinity's version. */
  public static void main(String[] arguments) throws IOException {
    Path checkout = Path.of(arguments[0]);
    Path folder = Path.of(arguments[1]);
    Files.createDirectories(folder.resolve("languages"));
    List<Map<String, ?>> languages = new ArrayList<>();
    List<Map<String, ?>> grammars = new ArrayList<>();
    for (Language language : Language.values()) {
      String id = language.toString();
      List<TokenKind> kinds = language.definition().grammar().kinds();
      Path flex = checkout.resolve("lexer/src/main/jflex/" + id + ".flex");
      FlexRules rules = new FlexRules(Files.readString(flex), kinds);
      String grammar = "languages/" + id + ".tmLanguage.json";
      String settings = "languages/" + id + ".configuration.json";
      write(folder.resolve(grammar), TextMateGrammar.of(language, rules));
      write(folder.resolve(settings), settings(rules, kinds));
      languages.add(
          Map.of("id", id, "extensions", language.extensions(), "configuration", settings));
      grammars.add(
          Map.of(
              "language", id, "scopeName", TextMateGrammar.scopeName(language), "path", grammar));
    }
    JsonObject manifest =
        JSON.fromJson(Files.readString(checkout.resolve("editor/package.json")), JsonObject.class);
    manifest.addProperty("version", arguments[2]);
    manifest.remove("devDependencies");
    manifest.getAsJsonObject("contributes").add("languages", JSON.toJsonTree(languages));
    manifest.getAsJsonObject("contributes").add("grammars", JSON.toJsonTree(grammars));
    List<String> events = Stream.of(Language.values()).map(id -> "onLanguage:" + id).toList();
    manifest.add("activationEvents", JSON.toJsonTree(events));
    write(folder.resolve("package.json"), manifest);
    for (String tag : MessageLocale.tags()) {
      MessageLocale locale = MessageLocale.orEnglish(tag);
      String infix = locale.isEnglish() ? "" : "." + tag.toLowerCase(Locale.ROOT).replace('_', '-');
      write(folder.resolve("package.nls" + infix + ".json"), messages(locale));
    }
  }

  /** What the manifest names between percent signs, and what {@code extension.js} says. */
  private static Map<String, String> messages(MessageLocale locale) {
    Map<String, String> messages = new TreeMap<>();
    Map.of(
            "displayName", Text.of("Trinity languages"),
            "description",
                Text.of(
                    "Colour, errors, types, navigation and rename for the languages of the Trinity toolkit."),
            "untrusted",
                Text.of("Only your own settings may name the command and the files that it reads."),
            "command",
                Text.of(
                    "The trinity command: a name on the PATH, its full path, or the full path of its jar."),
            "languageFiles",
                Text.of(
                    "A course's own languages: for each extension, such as .tally, the path of the language's .toml file. A relative path starts at the first open folder."),
            "cannotStart",
                Text.of(
                    "Cannot start \"%s lsp\", so there is only colour. Check the paths in Trinity's settings.",
                    "{command}"),
            "openSettings", Text.of("Open settings"))
        .forEach((key, text) -> messages.put(key, text.in(locale)));
    return messages;
  }

  /** What VS Code needs to comment lines out and to pair brackets. */
  private static Map<String, ?> settings(FlexRules rules, List<TokenKind> kinds) {
    Map<String, Object> comments = new HashMap<>();
    for (FlexRules.Comment comment : rules.comments()) {
      if (comment.closer() == null) {
        comments.put("lineComment", comment.opener());
      } else {
        comments.put("blockComment", List.of(comment.opener(), comment.closer()));
      }
    }
    List<String> spellings = kinds.stream().map(TokenKind::spelling).toList();
    List<List<String>> brackets =
        Stream.of(List.of("(", ")"), List.of("[", "]"), List.of("{", "}"))
            .filter(spellings::containsAll)
            .toList();
    return Map.of("comments", comments, "brackets", brackets);
  }

  private static void write(Path file, Object value) throws IOException {
    Files.writeString(file, JSON.toJson(value) + "\n");
  }
}
