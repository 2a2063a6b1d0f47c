package trinity.core.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A catalogue in the format of GNU gettext. Entries that are fuzzy or obsolete do not count. */
public final class PoFile {
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private PluralRule pluralRule = PluralRule.ENGLISH;

  /**
   * One message.
   *
   * @param context empty, unless the same English is translated in several ways
   * @param plural the English for an amount other than one; empty if no amount matters
   * @param translations one for each of the language's plural forms, or else just one
   */
  public record Entry(String context, String english, String plural, List<String> translations) {}

  private PoFile() {}

  /**
   * Reads the text of a {@code .po} file.
   *
   * @throws IllegalArgumentException if a line is not in the format
   */
  public static PoFile parse(String text) {
    PoFile file = new PoFile();
    Map<String, String> fields = new LinkedHashMap<>();
    String field = "";
    boolean isFuzzy = false;
    for (String unstripped : text.split("\n", -1)) {
      String line = unstripped.strip();
      boolean startsEntry =
          line.startsWith("#") || line.startsWith("msgctxt") || line.startsWith("msgid");
      if (startsEntry && field.startsWith("msgstr")) {
        file.add(fields, isFuzzy);
        fields.clear();
        field = "";
        isFuzzy = false;
      }
      if (line.startsWith("#,")) {
        isFuzzy |= line.contains("fuzzy");
      } else if (line.startsWith("#~")) {
        // Any flags above were those of this obsolete entry.
        isFuzzy = false;
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        String string = stringIn(line);
        field = line.startsWith("\"") ? field : line.substring(0, line.indexOf('"')).strip();
        fields.put(field, fields.getOrDefault(field, "") + string);
      }
    }
    file.add(fields, isFuzzy);
    return file;
  }

  /** All but the header, in the file's order. */
  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  public PluralRule pluralRule() {
    return pluralRule;
  }

  @Nullable String translation(String context, String english, long amount) {
    Entry entry = entries.get(key(context, english));
    if (entry == null) {
      return null;
    }
    int form = entry.plural().isEmpty() ? 0 : pluralRule.formFor(amount);
    List<String> forms = entry.translations();
    return form >= forms.size() || forms.get(form).isEmpty() ? null : forms.get(form);
  }

  private void add(Map<String, String> fields, boolean isFuzzy) {
    List<String> translations = new ArrayList<>();
    for (Map.Entry<String, String> field : fields.entrySet()) {
      if (field.getKey().startsWith("msgstr")) {
        translations.add(field.getValue());
      }
    }
    String context = fields.getOrDefault("msgctxt", "");
    String english = fields.getOrDefault("msgid", "");
    if (english.isEmpty()) {
      pluralRule = PluralRule.inHeader(fields.getOrDefault("msgstr", ""));
    } else if (!isFuzzy) {
      String plural = fields.getOrDefault("msgid_plural", "");
      entries.put(
          key(context, english), new Entry(context, english, plural, List.copyOf(translations)));
    }
  }

  private static String key(String context, String english) {
    return context + '\0' + english;
  }

  private static String stringIn(String line) {
    int open = line.indexOf('"');
    if (open == line.length() - 1 || !line.endsWith("\"")) {
      throw new IllegalArgumentException("no string ends this line of a catalogue: " + line);
    }
    return line.substring(open + 1, line.length() - 1).translateEscapes();
  }
}
