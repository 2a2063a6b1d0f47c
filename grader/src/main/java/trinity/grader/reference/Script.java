package trinity.grader.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trinity.generator.Sheet;
import trinity.lexer.TokenKind;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Language;

/**
 * The programs of one language's interview that cannot be derived from its tokens. They are the
 * section {@code interview} of its profile.
 */
public final class Script {
  /** How the programs' names begin, so that they stand out among a team's own words. */
  public static final String NAME_PREFIX = "zq";

  /** How their numbers begin, so that none is taken for a line or a column. */
  public static final String NUMBER_PREFIX = "700";

  public static final String HOLE = "«»";

  /** {@code «right¦wrong¦wrong»}: the first choice keeps the program valid. */
  private static final Pattern CHOICE = Pattern.compile("«([^»]*)»");

  private final AnyLanguage language;
  private final List<Sheet.Entry> entries;

  /** A valid program, and its twins with one mistake each. */
  public record Family(String valid, List<String> mistaken) {}

  private Script(AnyLanguage language) {
    this.language = language;
    this.entries = Sheet.of(language, "profile").section("interview");
  }

  public static Script of(AnyLanguage language) {
    return new Script(language);
  }

  /** Whether a word is one of the programs' own names or numbers, in any case. */
  public static boolean isLeaf(String word) {
    return word.regionMatches(true, 0, NAME_PREFIX, 0, NAME_PREFIX.length())
        || (word.startsWith(NUMBER_PREFIX) && word.length() > NUMBER_PREFIX.length());
  }

  /** A program that is valid at every stage, and prints one value if the language is run. */
  public String simplest() {
    return (list("output").isEmpty()
            ? list("simplest").get(0)
            : fill(list("output").get(0), list("values").get(0)))
        + "\n";
  }

  /** A program that every stage rejects. */
  public String invalid() {
    return families().get(0).mistaken().get(0) + "\n";
  }

  /** Whether the language has names that are long enough to be told from a team's own words. */
  public boolean hasNames() {
    return language instanceof Language
        || list("name").stream().anyMatch(name -> name.matches("(?i).*" + NAME_PREFIX + "a.*"));
  }

  /**
   * Writes the names of a probe as the language needs them, such as {@code ZQB} or {@code $zqb}.
   */
  public String respell(String probe) {
    Matcher model =
        Pattern.compile("(?i)(.*)(" + NAME_PREFIX + "a)(.*)")
            .matcher(String.join("", list("name")));
    if (!model.matches() || model.group().equals(NAME_PREFIX + "a")) {
      return probe;
    }
    boolean isInCapitals = Character.isUpperCase(model.group(2).charAt(0));
    return Pattern.compile(
            "(?:"
                + Pattern.quote(model.group(1))
                + ")?\\b("
                + NAME_PREFIX
                + "[a-z]+)(?:"
                + Pattern.quote(model.group(3))
                + ")?")
        .matcher(probe)
        .replaceAll(
            name ->
                Matcher.quoteReplacement(
                    model.group(1)
                        + (isInCapitals ? name.group(1).toUpperCase(Locale.ROOT) : name.group(1))
                        + model.group(3)));
  }

  /** Whether a text holds one of the programs' own names, in any case. */
  public static boolean holdsAName(String text) {
    return text.toLowerCase(Locale.ROOT).contains(NAME_PREFIX);
  }

  public AnyLanguage language() {
    return language;
  }

  /** The texts under a key; none if the language has no use for it. */
  public List<String> list(String key) {
    return entries.stream()
        .filter(entry -> entry.key().equals(key))
        .map(Sheet.Entry::value)
        .toList();
  }

  public static String fill(String frame, String content) {
    return frame.replace(HOLE, content);
  }

  /** Every token whose text is fixed, by the language's own list of kinds. */
  public List<String> spellings() {
    return spellingsOf(language);
  }

  static List<String> spellingsOf(AnyLanguage language) {
    return language.definition().grammar().kinds().stream()
        .filter(kind -> !kind.role().variesInText())
        .map(TokenKind::spelling)
        .toList();
  }

  public List<Family> families() {
    return list("mistakes").stream().map(Script::family).toList();
  }

  private static Family family(String text) {
    List<String> mistaken = new ArrayList<>();
    for (MatchResult choice : CHOICE.matcher(text).results().toList()) {
      String before = valid(text.substring(0, choice.start()));
      String after = valid(text.substring(choice.end()));
      options(choice).skip(1).forEach(wrong -> mistaken.add(before + wrong + after));
    }
    return new Family(valid(text), mistaken);
  }

  private static String valid(String text) {
    return CHOICE
        .matcher(text)
        .replaceAll(choice -> Matcher.quoteReplacement(options(choice).findFirst().orElseThrow()));
  }

  private static Stream<String> options(MatchResult choice) {
    return Stream.of(choice.group(1).split("¦", -1));
  }
}
