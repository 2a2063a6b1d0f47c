package trinity.toolkit.trace;

import java.util.List;
import trinity.automata.regex.Dfa;
import trinity.automata.regex.LexMatch;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.toolkit.listing.Printer;

/** The lexer's steps: a line for each character, and then why the match ends as it does. */
final class LexTraceListing {
  private static final Text STATE = Text.inContext("a column", "state");

  private final Source source;
  private final Dfa dfa;
  private final boolean hasDetail;
  private final Printer out;
  private final String row;
  private long count;

  /** With detail, each state lists the rules that are alive in it. */
  LexTraceListing(Source source, Dfa dfa, boolean hasDetail, Printer out) {
    this.source = source;
    this.dfa = dfa;
    this.hasDetail = hasDetail;
    this.out = out;
    row = "%4s  %-7s %" + STATE.in(out.locale()).length() + "s  %s";
  }

  void print(LexMatch match) {
    if (count == 0) {
      out.row(
          row,
          Text.inContext("a column", "step"),
          Text.inContext("a column", "place"),
          STATE,
          Text.inContext("a column", "action"));
    }
    List<Dfa.Subset> path = match.path().stream().map(dfa.subsets()::get).toList();
    int at = match.start();
    for (int i = 1; i < path.size(); i++) {
      String character = Character.toString(source.text().codePointAt(at));
      Dfa.Subset next = path.get(i);
      String read = Wording.literal(character);
      step(
          at,
          path.get(i - 1),
          next.matched().isEmpty()
              ? Text.of("read %s to %s", read, next.state())
              : Text.of(
                  "read %s to %s, which accepts %s",
                  read, next.state(), pattern(next.matched().get(0))));
      if (hasDetail) {
        for (int rule : next.alive()) {
          note(
              next.matched().contains(rule)
                  ? Text.of("matches %s", pattern(rule))
                  : Text.of("alive   %s", pattern(rule)));
        }
      }
      at += character.length();
    }
    if (!match.backUp().isEmpty()) {
      step(at, path.get(path.size() - 1), Text.of("back up"));
      note(match.backUp());
    }
    String kept =
        Wording.shorten(Wording.literal(source.text(new Span(match.start(), match.end()))));
    step(
        match.start(),
        path.get(match.accepted()),
        Text.of("accept %s as %s", kept, match.takenAs()));
    note(match.reason());
  }

  private String pattern(int rule) {
    return "`" + dfa.rules().get(rule).pattern() + "`";
  }

  private void step(int offset, Dfa.Subset from, Text action) {
    out.row(
        row,
        ++count,
        source.position(Span.at(offset)),
        from.state(),
        Wording.visible(action.in(out.locale())));
  }

  private void note(Object text) {
    out.row(row, "", "", "", Text.concat("  ", text));
  }
}
