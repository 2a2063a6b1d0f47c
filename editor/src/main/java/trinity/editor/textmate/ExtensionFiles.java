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
import java.util.Map;
import java.util.stream.Stream;
import trinity.lexer.TokenKind;
import trinity.toolkit.Language;

/** Writes each language's grammar and settings, and the extension's manifest that lists them. */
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
