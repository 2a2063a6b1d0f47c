package trinity.generator.starter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.generator.Sheet;
import trinity.generator.Templates;
import trinity.generator.suite.SuiteFiles;
import trinity.generator.suite.SuiteMaker;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;

/** A project for one stage of one language, with one construct done and the rest marked. */
public final class Starter {
  private static final String SHARED = "all";

  private final AnyLanguage language;
  private final Stage stage;
  private final Host host;
  private final MessageLocale locale;

  /** The stage must be one of {@link SuiteMaker#stages}. */
  public Starter(AnyLanguage language, Stage stage, Host host, MessageLocale locale) {
    this.language = language;
    this.stage = stage;
    this.host = host;
    this.locale = locale;
  }

  /**
   * Writes the project, and replaces no file.
   *
   * @param launcherFolder where the project looks for {@code trinity} after {@code PATH}; or empty
   */
  public void write(Path folder, String launcherFolder) throws IOException {
    for (Map.Entry<String, String> file : files(launcherFolder).entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.toAbsolutePath().getParent());
      Files.writeString(path, file.getValue(), StandardOpenOption.CREATE_NEW);
    }
    if (!folder.resolve("run").toFile().setExecutable(true, false)) {
      throw new IOException("`run` cannot be made executable");
    }
  }

  private Map<String, String> files(String launcherFolder) {
    Map<String, Object> tags = tags();
    tags.put("launcherFolder", launcherFolder);
    Map<String, String> files = new LinkedHashMap<>();
    for (Sheet.Entry file : Sheet.read("starter/files.txt").entries()) {
      boolean isShared = file.section().equals(SHARED);
      if ((isShared || file.section().equals(host.toString()))
          && List.of(file.value().split(" ", -1)).contains(stage.toString())) {
        files.put(file.key(), render((isShared ? "" : host + "/") + file.key(), tags));
      }
    }
    files.put("example" + language.extensions().get(0), String.valueOf(tags.get("example")));
    files.put(".gitignore", host.leftovers);
    if (language instanceof LanguageFile own) {
      files.put(SuiteFiles.LANGUAGE_FILE, own.source().text());
      files.put(".gitignore", host.leftovers + "public-tests/\n");
    }
    return files;
  }

  private Map<String, Object> tags() {
    Map<String, Object> tags =
        language instanceof LanguageFile own ? LoadedTags.of(own, stage) : builtInTags();
    tags.put(host.toString(), true);
    tags.put(stage.toString(), true);
    tags.put("stage", stage.toString());
    tags.put("language", language.toString());
    tags.put("extension", language.extensions().get(0));
    tags.put("product", product());
    tags.put("localeFlag", locale.isEnglish() ? "" : " --locale=" + locale.tag());
    tags.put("generates", stage == Stage.LEX || stage == Stage.PARSE);
    tags.put("tool", stage == Stage.LEX ? "JFlex" : "CUP");
    return tags;
  }

  private Map<String, Object> builtInTags() {
    StarterSheet sheet = new StarterSheet(language, stage);
    String example = new StarterSheet(language, Stage.PARSE).get("example");
    Map<String, Object> tags = new HashMap<>(new ExampleTags(language, example).tags());
    tags.putAll(TokenTags.of(language.definition(), sheet.forms().getOrDefault("TOKEN", "")));
    tags.put("example", sheet.get("example") + "\n");
    tags.put("start", "program");
    tags.put("nonterminals", "program, instruction, expression");
    tags.put("Language", sheet.get("title"));
    tags.put("handout", handout());
    tags.put("tokenTodo", Text.fromData(sheet.get("token-todo")));
    tags.put("outputTodo", Text.fromData(sheet.get("output-todo")));
    tags.put("literalTodo", Text.fromData(sheet.get("literal-todo")));
    tags.put("endsLine", sheet.get("ends-line"));
    tags.put("firstErrorOnly", sheet.get("first-error-only"));
    tags.put("forms", sheet.forms().entrySet().stream().map(Starter::constant).toList());
    tags.put("comparisons", comparisons(sheet));
    if (stage == Stage.PARSE || stage == Stage.CHECK) {
      tags.put("listing", ListingTags.of(sheet));
    }
    if (stage != Stage.LEX) {
      tags.put("nodes", NodeTable.rows(language));
    }
    return tags;
  }

  /** What the student builds, as the names of the handouts have it. */
  private String product() {
    return switch (stage) {
      case LEX -> "lexer";
      case PARSE -> "parser";
      case CHECK -> "checker";
      case TRANSLATE -> "translator";
      default -> "interpreter";
    };
  }

  /** A language whose last assignment is a translator has none for an interpreter. */
  private String handout() {
    int number = Math.min(SuiteMaker.stages(language).indexOf(stage) + 1, 4);
    boolean isAssigned = stage != Stage.RUN || !language.has(Stage.TRANSLATE);
    return isAssigned ? number + "-" + product() + ".md" : "reference.md";
  }

  private static Map<String, Object> constant(Map.Entry<String, String> form) {
    return Map.of("name", form.getKey(), "text", StarterSheet.quoted(form.getValue()));
  }

  /** Those of the handout. Where there are several, each has reports of its own. */
  private static List<Map<String, String>> comparisons(StarterSheet sheet) {
    List<String> names = List.of(sheet.get("compare").split(" ", -1));
    return names.stream()
        .map(
            name ->
                Map.of(
                    "flag", name.isEmpty() ? "" : " --compare=" + name,
                    "folder", names.size() == 1 ? "grades" : "grades/" + name))
        .toList();
  }

  /**
   * A template under {@code loaded} takes the place of the usual one for a language from a file.
   */
  private String render(String file, Map<String, Object> tags) {
    String own = "starter/loaded/" + file;
    return Templates.render(
        language instanceof LanguageFile && Templates.has(own) ? own : "starter/" + file,
        tags,
        locale);
  }
}
