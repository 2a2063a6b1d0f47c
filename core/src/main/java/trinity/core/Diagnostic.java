package trinity.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trinity.core.text.Text;

/**
 * One mistake, or one warning. Immutable: each wither returns a copy with one more part.
 *
 * <p>What it says is {@link Text}, to be translated when it is printed. Methods that give a string
 * give the English, and those that take one are for words that no catalogue has.
 *
 * @param headline what is wrong, in a sentence
 * @param primary the place at fault
 * @param related other places that matter
 * @param advice the {@code note} and {@code help} lines under the source
 * @param expected for a syntax error, the kinds of token that could have come next
 * @param calls for an abort, the calls in progress, innermost first
 * @param facts the parts of the message by name, from which a course's listing words its own
 * @param repairs the exact changes that would each mend the mistake, where any is known
 */
public record Diagnostic(
    Code code,
    Text headline,
    Label primary,
    List<Label> related,
    List<Advice> advice,
    List<String> expected,
    List<Call> calls,
    Map<String, Label> facts,
    List<Repair> repairs) {

  private static final Span NOWHERE = Span.at(-1);

  /** A place in the source, and what is said of it; the text may be empty. */
  public record Label(Span span, Text words) {
    public Label(Span span, String text) {
      this(span, Text.verbatim(text));
    }

    public String text() {
      return words.toString();
    }
  }

  /** A line of advice. Its kind is {@code note} for a fact and {@code help} for a remedy. */
  public record Advice(String kind, Text words) {
    public Advice(String kind, String text) {
      this(kind, Text.verbatim(text));
    }

    public String text() {
      return words.toString();
    }

    /** The kind, as it is shown before the advice. */
    public Text heading() {
      return kind.equals("note")
          ? Text.of("note")
          : kind.equals("help") ? Text.of("help") : Text.verbatim(kind);
    }
  }

  /** A call of {@code function}, made at {@code site}. */
  public record Call(String function, Span site) {}

  public Diagnostic(
      Code code,
      String message,
      Label primary,
      List<Label> related,
      List<Advice> advice,
      List<String> expected,
      List<Call> calls,
      Map<String, Label> facts,
      List<Repair> repairs) {
    this(code, Text.verbatim(message), primary, related, advice, expected, calls, facts, repairs);
  }

  /** A diagnostic that knows no repair. */
  public Diagnostic(
      Code code,
      String message,
      Label primary,
      List<Label> related,
      List<Advice> advice,
      List<String> expected,
      List<Call> calls,
      Map<String, Label> facts) {
    this(code, message, primary, related, advice, expected, calls, facts, List.of());
  }

  public static Diagnostic of(Code code, Spanned place, Text headline) {
    Label primary = new Label(place.span(), Text.EMPTY);
    return new Diagnostic(
        code, headline, primary, List.of(), List.of(), List.of(), List.of(), Map.of(), List.of());
  }

  public static Diagnostic of(Code code, Spanned place, String message) {
    return of(code, place, Text.verbatim(message));
  }

  /** A diagnostic about a file as a whole, which has no line to show. */
  public static Diagnostic ofFile(Code code, Text headline) {
    return of(code, NOWHERE, headline);
  }

  public static Diagnostic ofFile(Code code, String message) {
    return of(code, NOWHERE, message);
  }

  /** The headline in English, whatever the locale. */
  public String message() {
    return headline.toString();
  }

  public Span span() {
    return primary.span();
  }

  public boolean hasPlace() {
    return span().start() >= 0;
  }

  /** The same mistake, made at another place. Repairs of the place at fault move with it. */
  public Diagnostic at(Span place) {
    List<Repair> moved = List.of();
    for (Repair repair : repairs) {
      if (repair.span().start() == span().start() && repair.span().end() == span().end()) {
        moved = plus(moved, new Repair(place, repair.text()));
      }
    }
    return new Diagnostic(
        code,
        headline,
        new Label(place, primary.words()),
        related,
        advice,
        expected,
        calls,
        facts,
        moved);
  }

  /** Says something at the place at fault. */
  public Diagnostic label(Text text) {
    return new Diagnostic(
        code, headline, new Label(span(), text), related, advice, expected, calls, facts, repairs);
  }

  public Diagnostic label(String text) {
    return label(Text.verbatim(text));
  }

  /** Says something at another place. */
  public Diagnostic label(Spanned place, Text text) {
    List<Label> labels = plus(related, new Label(place.span(), text));
    return new Diagnostic(code, headline, primary, labels, advice, expected, calls, facts, repairs);
  }

  public Diagnostic label(Spanned place, String text) {
    return label(place, Text.verbatim(text));
  }

  public Diagnostic note(Text text) {
    return advise(new Advice("note", text));
  }

  public Diagnostic note(String text) {
    return note(Text.verbatim(text));
  }

  public Diagnostic help(Text text) {
    return advise(new Advice("help", text));
  }

  public Diagnostic help(String text) {
    return help(Text.verbatim(text));
  }

  /** The same mistake with this help, in place of any advice and repairs that it had. */
  public Diagnostic onlyHelp(Text text) {
    List<Advice> help = List.of(new Advice("help", text));
    return new Diagnostic(
        code, headline, primary, related, help, expected, calls, facts, List.of());
  }

  public Diagnostic onlyHelp(String text) {
    return onlyHelp(Text.verbatim(text));
  }

  private Diagnostic advise(Advice line) {
    return new Diagnostic(
        code, headline, primary, related, plus(advice, line), expected, calls, facts, repairs);
  }

  /** Offers to write {@code text} instead of what is at the place at fault. */
  public Diagnostic repair(String text) {
    return repair(span(), text);
  }

  /** Offers to write {@code text} instead of what is at another place. */
  public Diagnostic repair(Span place, String text) {
    List<Repair> all = plus(repairs, new Repair(place, text));
    return new Diagnostic(code, headline, primary, related, advice, expected, calls, facts, all);
  }

  public Diagnostic expecting(List<String> kinds) {
    return new Diagnostic(
        code, headline, primary, related, advice, List.copyOf(kinds), calls, facts, repairs);
  }

  public Diagnostic during(List<Call> stack) {
    return new Diagnostic(
        code, headline, primary, related, advice, expected, List.copyOf(stack), facts, repairs);
  }

  public Diagnostic withFact(String name, Object value) {
    return withFact(name, NOWHERE, value);
  }

  public Diagnostic withFact(String name, Spanned place, Object value) {
    Map<String, Label> all = new HashMap<>(facts);
    all.put(name, new Label(place.span(), Text.verbatim(value)));
    return new Diagnostic(
        code, headline, primary, related, advice, expected, calls, Map.copyOf(all), repairs);
  }

  /** The text of a fact, or the empty string if there is none of that name. */
  public String fact(String name) {
    Label fact = facts.get(name);
    return fact == null ? "" : fact.text();
  }

  /** The place of a fact, or the place at fault if no fact of that name has one. */
  public Span placeOf(String name) {
    Span place = facts.getOrDefault(name, primary).span();
    return place.start() < 0 ? span() : place;
  }

  private static <T> List<T> plus(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return List.copyOf(longer);
  }
}
