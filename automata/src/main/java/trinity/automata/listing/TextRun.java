package trinity.automata.listing;

import static trinity.core.Wording.literal;

import java.util.ArrayList;
import java.util.List;
import trinity.automata.Refusal;
import trinity.automata.document.Block;
import trinity.automata.regex.Dfa;
import trinity.automata.regex.LexMatch;
import trinity.automata.regex.Walk;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;

/**
 * A text on a minimal DFA. One expression must match all of it; several cut it into tokens.
 *
 * @param matches for one expression a single one, which never backs up
 */
public record TextRun(boolean isAccepted, List<LexMatch> matches, List<Block> blocks) {
  /** A lexer that backs up may read each character once for every token before it. */
  private static final int LONGEST = 2_000;

  public static TextRun of(Dfa dfa, String text, MessageLocale locale) {
    if (text.length() > LONGEST) {
      throw Refusal.tooLarge(
          Text.of("the text"), Text.count(LONGEST, "%s character", "%s characters"));
    }
    List<LexMatch> matches =
        dfa.rules().size() == 1 ? List.of(Walk.whole(dfa, text)) : Walk.scan(dfa, text);
    List<List<String>> rows = new ArrayList<>();
    for (LexMatch match : matches) {
      StringBuilder states = new StringBuilder();
      match
          .path()
          .forEach(
              subset ->
                  states
                      .append(states.isEmpty() ? "" : " → ")
                      .append(dfa.subsets().get(subset).state()));
      rows.add(
          List.of(
              literal(text.substring(match.start(), match.end())),
              states.toString(),
              match.takenAs().in(locale)));
    }
    boolean isAccepted =
        matches.stream().noneMatch(match -> match.outcome().equals(LexMatch.ERROR));
    Text verdict = Text.of("The text is accepted.");
    if (!isAccepted) {
      LexMatch last = matches.get(matches.size() - 1);
      verdict =
          Text.of(
              "The text is rejected, after %s. %s",
              literal(text.substring(0, last.end())), last.reason());
    }
    return new TextRun(
        isAccepted,
        matches,
        List.of(
            new Block.Heading(Text.of("The text on the minimal DFA"), locale),
            new Block.Table(
                List.of(Text.of("Text"), Text.of("States"), Text.of("Taken as")), rows, locale),
            new Block.Paragraph(verdict, locale)));
  }
}
