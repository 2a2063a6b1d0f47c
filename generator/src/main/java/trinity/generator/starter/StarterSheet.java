package trinity.generator.starter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import trinity.generator.Sheet;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Stage;

/**
 * What a language's {@code starter.txt} says for one stage. A section named after stages holds only
 * for them, and outranks the keys before it.
 *
 * <p>A key with a capital is a kind of node. Its value lists that node, in statements that Java and
 * Python share, after any line of work for the student. The section {@code forms} has the lines
 * that the assignments ask for.
 */
final class StarterSheet {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

  private final Map<String, String> values = new LinkedHashMap<>();
  private final Map<String, String> forms = new LinkedHashMap<>();

  StarterSheet(AnyLanguage language, Stage stage) {
    for (Sheet.Entry entry : Sheet.read(language + "/starter.txt").entries()) {
      String section = entry.section();
      if (section.equals("forms")) {
        forms.put(entry.key(), entry.value());
      } else if (section.isEmpty() || List.of(section.split(" ", -1)).contains(stage.toString())) {
        values.put(entry.key(), Sheet.withBlanks(entry.value()));
      }
    }
  }

  /** The empty string if there is no such key. */
  String get(String key) {
    return values.getOrDefault(key, "");
  }

  Map<String, String> forms() {
    return forms;
  }

  List<String> listedKinds() {
    return values.keySet().stream().filter(key -> Character.isUpperCase(key.charAt(0))).toList();
  }

  /** A text as a string literal, which is the same in every host language. */
  static String quoted(String text) {
    String escaped =
        text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\t", "\\t");
    return '"'
        + CONTROL
            .matcher(escaped)
            .replaceAll(found -> "\\\\%03o".formatted((int) found.group().charAt(0)))
        + '"';
  }
}
