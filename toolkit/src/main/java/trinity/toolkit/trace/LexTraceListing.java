package trinity.toolkit.trace;

import java.util.List;
import java.util.Locale;
import trinity.automata.regex.Dfa;
import trinity.automata.regex.LexMatch;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.toolkit.listing.Printer;

/** The lexer's steps: a line for each character, and then why the match ends as it does. */
final class LexTraceListing {
  private static final String ROW = "%4s  %-7s %5s  %s";

  private final Source source;
  private final Dfa dfa;
  private final boolean hasDetail;
  private final Printer out;
  private long count;

  /** With detail, each state lists the rules that are alive in it. */
  LexTraceListing(Source source, Dfa dfa, boolean hasDetail, Printer out) {
    this.source = source;
    this.dfa = dfa;
    this.hasDetail = hasDetail;
    this.out = out;
  }

  void print(LexMatch match) {
    if (count == 0) {
      out.line(String.format(Locale.ROOT, ROW, "step", "place", "state", "action"));
    }
    List<Dfa.Subset> path = match.path().stream().map(dfa.subsets()::get).toList();
    int at = match.start();
    for (int i = 1; i < path.size(); i++) {
      String character = Character.toString(source.text().codePointAt(at));
      Dfa.Subset next = path.get(i);
      String accepts =
          next.matched().isEmpty() ? "" : ", which accepts " + pattern(next.matched().get(0));
      step(
          at,
          path.get(i - 1),
          "read " + Wording.literal(character) + " to " + next.state() + accepts);
      if (hasDetail) {
        next.alive()
            .forEach(
                rule ->
                    note(
                        (next.matched().contains(rule) ? "matches " : "alive   ") + pattern(rule)));
      }
      at += character.length();
    }
    if (!match.backUp().isEmpty()) {
      step(at, path.get(path.size() - 1), "back up");
      note(match.backUp());
    }
    String kept =
        Wording.shorten(Wording.literal(source.text(new Span(match.start(), match.end()))));
    step(match.start(), path.get(match.accepted()), "accept " + kept + " as " + match.outcome());
    note(match.reason());
  }

  private String pattern(int rule) {
    return "`" + dfa.rules().get(rule).pattern() + "`";
  }

  private void step(int offset, Dfa.Subset from, String action) {
    out.line(
        String.format(
            Locale.ROOT,
            ROW,
            ++count,
            source.position(Span.at(offset)),
            from.state(),
            Wording.visible(action)));
  }

  private void note(String text) {
    out.line(String.format(Locale.ROOT, ROW, "", "", "", "  " + text));
  }
}
