package trinity.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One mistake, or one warning. Immutable: each wither returns a copy with one more part.
 *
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
    String message,
    Label primary,
    List<Label> related,
    List<Advice> advice,
    List<String> expected,
    List<Call> calls,
    Map<String, Label> facts,
    List<Repair> repairs) {

  private static final Span NOWHERE = Span.at(-1);

  /** A place in the source, and what is said of it; the text may be empty. */
  public record Label(Span span, String text) {}

  /** A line of advice. Its kind is {@code note} for a fact and {@code help} for a remedy. */
  public record Advice(String kind, String text) {}

  /** A call of {@code function}, made at {@code site}. */
  public record Call(String function, Span site) {}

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

  public static Diagnostic of(Code code, Spanned place, String message) {
    return new Diagnostic(
        code,
        message,
        new Label(place.span(), ""),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Map.of());
  }

  /** A diagnostic about a file as a whole, which has no line to show. */
  public static Diagnostic ofFile(Code code, String message) {
    return of(code, NOWHERE, message);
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
        message,
        new Label(place, primary.text()),
        related,
        advice,
        expected,
        calls,
        facts,
        moved);
  }

  /** Says something at the place at fault. */
  public Diagnostic label(String text) {
    return new Diagnostic(
        code, message, new Label(span(), text), related, advice, expected, calls, facts, repairs);
  }

  /** Says something at another place. */
  public Diagnostic label(Spanned place, String text) {
    List<Label> labels = plus(related, new Label(place.span(), text));
    return new Diagnostic(code, message, primary, labels, advice, expected, calls, facts, repairs);
  }

  public Diagnostic note(String text) {
    return advise(new Advice("note", text));
  }

  public Diagnostic help(String text) {
    return advise(new Advice("help", text));
  }

  /** The same mistake with this help, in place of any advice and repairs that it had. */
  public Diagnostic onlyHelp(String text) {
    List<Advice> help = List.of(new Advice("help", text));
    return new Diagnostic(code, message, primary, related, help, expected, calls, facts);
  }

  private Diagnostic advise(Advice line) {
    return new Diagnostic(
        code, message, primary, related, plus(advice, line), expected, calls, facts, repairs);
  }

  /** Offers to write {@code text} instead of what is at the place at fault. */
  public Diagnostic repair(String text) {
    return repair(span(), text);
  }

  /** Offers to write {@code text} instead of what is at another place. */
  public Diagnostic repair(Span place, String text) {
    List<Repair> all = plus(repairs, new Repair(place, text));
    return new Diagnostic(code, message, primary, related, advice, expected, calls, facts, all);
  }

  public Diagnostic expecting(List<String> kinds) {
    return new Diagnostic(
        code, message, primary, related, advice, List.copyOf(kinds), calls, facts, repairs);
  }

  public Diagnostic during(List<Call> stack) {
    return new Diagnostic(
        code, message, primary, related, advice, expected, List.copyOf(stack), facts, repairs);
  }

  public Diagnostic withFact(String name, Object value) {
    return withFact(name, NOWHERE, value);
  }

  public Diagnostic withFact(String name, Spanned place, Object value) {
    Map<String, Label> all = new HashMap<>(facts);
    all.put(name, new Label(place.span(), value.toString()));
    return new Diagnostic(
        code, message, primary, related, advice, expected, calls, Map.copyOf(all), repairs);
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
