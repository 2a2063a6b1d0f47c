package trinity.generator;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trinity.lexer.TokenKind;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;

/**
 * How to put small programs together in one language, from its {@code profile.txt}. In a template,
 * {@code …} stands for what is put in.
 */
public final class Profile {
  private static final Pattern LEAF = Pattern.compile("\\b[abc1]\\b");

  private final AnyLanguage language;
  private final Sheet sheet;
  private final List<String> spellings = new ArrayList<>();

  public Profile(AnyLanguage language) {
    this.language = language;
    this.sheet = Sheet.of(language, "profile");
    for (TokenKind kind : language.definition().grammar().kinds()) {
      if (!kind.role().variesInText()) {
        spellings.add(kind.spelling());
      }
    }
    spellings.addAll(words("other-spellings"));
  }

  public AnyLanguage language() {
    return language;
  }

  public List<String> keywords() {
    return spellings.stream().filter(Profile::isWord).toList();
  }

  /** The operators and punctuation that are no words. */
  public List<String> symbols() {
    return spellings.stream().filter(spelling -> !isWord(spelling)).toList();
  }

  /** Every keyword and symbol. */
  public List<String> spellings() {
    return List.copyOf(spellings);
  }

  /** One of every token: the keywords, the symbols, and samples of names and literals. */
  public List<String> tokens() {
    List<String> tokens = new ArrayList<>(spellings);
    tokens.addAll(words("samples"));
    return tokens;
  }

  /** The value of a key that holds a list. */
  public List<String> words(String key) {
    String value = sheet.value(key);
    return value.isEmpty() ? List.of() : List.of(value.split("\\s+", -1));
  }

  public List<Sheet.Entry> section(String name) {
    return sheet.section(name);
  }

  /** Fills a template's holes in order. The last part serves for all that are left. */
  public String fill(String key, String... parts) {
    String[] pieces = sheet.value(key).split("…", -1);
    StringBuilder text = new StringBuilder(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      text.append(parts[Math.min(i, parts.length) - 1]).append(pieces[i]);
    }
    return text.toString();
  }

  /** A valid program of one instruction. */
  public String leastProgram() {
    return fill("program", fill("use", words("simplest").get(0)));
  }

  /** Instructions, one after the other. */
  public String sequence(List<String> instructions) {
    return String.join(sheet.value("separator") + " ", instructions);
  }

  /** The kind of the first token of a text, as part of a file's name: {@code less-equal}. */
  public String nameOf(String text) {
    // After a name, since what a `'` is may depend on that.
    return asFileName(read(withLeaves("a ") + text, Stage.LEX).tokens().get(1).kind().name());
  }

  /** Both {@code LESS_EQUAL} and {@code TkLessEqual} give {@code less-equal}. */
  public static String asFileName(String name) {
    String words =
        name.replaceFirst("^T[kK]_?(?=[A-Z])", "").replaceAll("(?<=[a-z])(?=[A-Z])", "-");
    String plain =
        Normalizer.normalize(words, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    String joined = plain.replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    return joined.isEmpty() ? "part" : joined;
  }

  /**
   * Respells the {@code a}, {@code b}, {@code c} and {@code 1} of a text, where they are no
   * operands.
   */
  public String withLeaves(String text) {
    List<String> leaves = words("leaves");
    return leaves.isEmpty()
        ? text
        : LEAF.matcher(text)
            .replaceAll(leaf -> Matcher.quoteReplacement(leaves.get("abc1".indexOf(leaf.group()))));
  }

  /** The value of a key, or else what it is in all the built-in languages. */
  public String valueOr(String key, String usual) {
    return sheet.value(key).isEmpty() ? usual : sheet.value(key);
  }

  /** Whether a text holds something that the language's file says not to test. */
  public boolean isUntested(String text, Stage stage) {
    return language instanceof LanguageFile file && file.definition().leavesUntested(text, stage);
  }

  public Reading read(String text, Stage stage) {
    return Reading.of(language, text, stage);
  }

  static boolean isWord(String spelling) {
    return Character.isLetter(spelling.charAt(0));
  }
}
