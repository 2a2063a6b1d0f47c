package trinity.core.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;

/**
 * Something said to a reader, whose language is not known yet. {@link #toString} gives it in
 * English, and {@link #in} in any locale. Two texts are equal if their English is.
 *
 * <p>The English is the key of the catalogue, so it must be a literal, and a whole sentence or
 * label: {@code Text.of("cannot multiply %s by %s", left, right)}. Each {@code %s} takes the next
 * argument, {@code %2$s} the second, and {@code %%} is a percent sign. An argument that is a text
 * is translated too; any other is shown as it is.
 */
public abstract class Text {
  public static final Text EMPTY = verbatim("");

  Text() {}

  public abstract String in(MessageLocale locale);

  public static Text of(String english, Object... arguments) {
    return new Sentence("", english, english, 1, arguments);
  }

  /** For words that are translated differently in different places, which {@code context} names. */
  public static Text inContext(String context, String english, Object... arguments) {
    return new Sentence(context, english, english, 1, arguments);
  }

  /** A sentence whose words agree with an amount. */
  public static Text plural(long amount, String one, String many, Object... arguments) {
    return new Sentence("", one, many, amount, arguments);
  }

  /** The same, with the amount as its first argument: {@code count(3, "%s row", "%s rows")}. */
  public static Text count(long amount, String one, String many, Object... others) {
    Object[] arguments = new Object[others.length + 1];
    arguments[0] = number(amount);
    System.arraycopy(others, 0, arguments, 1, others.length);
    return new Sentence("", one, many, amount, arguments);
  }

  /** A sentence that was read from one of our data files, where the catalogue's tools find it. */
  public static Text fromData(String english, Object... arguments) {
    return new Sentence("", english, english, 1, arguments);
  }

  /** What is the same in every locale, such as a user's code. */
  public static Text verbatim(Object text) {
    return new Verbatim(text.toString());
  }

  /** What exists only in English, such as Unicode's name for a character. Other locales omit it. */
  public static Text onlyInEnglish(String text) {
    return new OnlyInEnglish(text);
  }

  /** A number with its thousands set apart, as in {@code 1,000}. */
  public static Text number(long amount) {
    List<String> groups = List.of(Wording.grouped(amount).split(",", -1));
    return join(inContext("between the thousands of a number", ","), groups);
  }

  /** The parts in a row, such as two sentences, or the items of a list. */
  public static Text join(Object separator, List<?> parts) {
    return new Joined(asText(separator), asTexts(parts.toArray()));
  }

  /** The parts with nothing between them. None may be a piece of a sentence. */
  public static Text concat(Object... parts) {
    return new Joined(EMPTY, asTexts(parts));
  }

  /** For instance {@code a, b or c}. */
  public static Text either(List<?> choices) {
    int last = choices.size() - 1;
    return last < 1
        ? join("", choices)
        : of("%s or %s", join(", ", choices.subList(0, last)), choices.get(last));
  }

  /** For instance {@code a, b and c}. */
  public static Text all(List<?> items) {
    int last = items.size() - 1;
    return last < 1
        ? join("", items)
        : of("%s and %s", join(", ", items.subList(0, last)), items.get(last));
  }

  /** The same text, to start a sentence with. */
  public final Text capitalised() {
    return new Capitalised(this);
  }

  public final boolean isEmpty() {
    return toString().isEmpty();
  }

  @Override
  public final String toString() {
    return in(MessageLocale.ENGLISH);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Text text && toString().equals(text.toString());
  }

  @Override
  public final int hashCode() {
    return toString().hashCode();
  }

  private static Text asText(Object value) {
    return value instanceof Text text ? text : verbatim(value);
  }

  private static Text[] asTexts(Object[] values) {
    Text[] texts = new Text[values.length];
    for (int i = 0; i < values.length; i++) {
      texts[i] = asText(values[i]);
    }
    return texts;
  }

  private static String[] allIn(MessageLocale locale, Text[] texts) {
    String[] words = new String[texts.length];
    for (int i = 0; i < texts.length; i++) {
      words[i] = texts[i].in(locale);
    }
    return words;
  }

  private static final class Sentence extends Text {
    private final String context;
    private final String one;
    private final String many;
    private final long amount;
    private final Text[] arguments;

    Sentence(String context, String one, String many, long amount, Object[] arguments) {
      this.context = context;
      this.one = one;
      this.many = many;
      this.amount = amount;
      this.arguments = asTexts(arguments);
    }

    @Override
    public String in(MessageLocale locale) {
      String translated = locale.translation(context, one, amount);
      String english = amount == 1 ? one : many;
      return Placeholders.fill(translated != null ? translated : english, allIn(locale, arguments));
    }
  }

  private static final class Verbatim extends Text {
    private final String text;

    Verbatim(String text) {
      this.text = text;
    }

    @Override
    public String in(MessageLocale locale) {
      return text;
    }
  }

  private static final class OnlyInEnglish extends Text {
    private final String text;

    OnlyInEnglish(String text) {
      this.text = text;
    }

    @Override
    public String in(MessageLocale locale) {
      return locale.isEnglish() ? text : "";
    }
  }

  private static final class Joined extends Text {
    private final Text separator;
    private final Text[] parts;

    Joined(Text separator, Text[] parts) {
      this.separator = separator;
      this.parts = parts;
    }

    @Override
    public String in(MessageLocale locale) {
      return String.join(separator.in(locale), allIn(locale, parts));
    }
  }

  private static final class Capitalised extends Text {
    private final Text text;

    Capitalised(Text text) {
      this.text = text;
    }

    @Override
    public String in(MessageLocale locale) {
      String words = text.in(locale);
      int first = words.startsWith("¿") || words.startsWith("¡") ? 1 : 0;
      return words.length() <= first
          ? words
          : words.substring(0, first)
              + Character.toUpperCase(words.charAt(first))
              + words.substring(first + 1);
    }
  }
}
