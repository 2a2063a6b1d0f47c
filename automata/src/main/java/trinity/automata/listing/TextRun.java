package trinity.automata.listing;

import static trinity.core.Wording.literal;

import java.util.ArrayList;
import java.util.List;
import trinity.automata.Refusal;
import trinity.automata.document.Block;
import trinity.automata.regex.Dfa;
import trinity.automata.regex.LexMatch;
import trinity.automata.regex.Walk;

/**
 * A text on a minimal DFA. One expression must match all of it; several cut it into tokens.
 *
 * @param matches for one expression a single one, which never backs up
 */
public record TextRun(boolean isAccepted, List<LexMatch> matches, List<Block> blocks) {
  /** A lexer that backs up may read each character once for every token before it. */
  private static final int LONGEST = 2_000;

  public static TextRun of(Dfa dfa, String text) {
    if (text.length() > LONGEST) {
      throw Refusal.tooLarge("the text", LONGEST, "character");
    }
    List<LexMatch> matches =
        dfa.rules().size() == 1 ? List.of(whole(dfa, text)) : Walk.scan(dfa, text);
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
              match.outcome()));
    }
    boolean isAccepted =
        matches.stream().noneMatch(match -> match.outcome().equals(LexMatch.ERROR));
    String verdict = "The text is accepted.";
    if (!isAccepted) {
      LexMatch last = matches.get(matches.size() - 1);
      verdict =
          "The text is rejected, after "
              + literal(text.substring(0, last.end()))
              + ". "
              + last.reason();
    }
    return new TextRun(
        isAccepted,
        matches,
        List.of(
            new Block.Heading("The text on the minimal DFA"),
            new Block.Table(List.of("Text", "States", "Taken as"), rows),
            new Block.Paragraph(verdict)));
  }

  private static LexMatch whole(Dfa dfa, String text) {
    Walk walk = new Walk(dfa, text, 0, 0);
    int read = walk.path().size() - 1;
    int end = text.offsetByCodePoints(0, read);
    String state = "State " + dfa.subsets().get(walk.path().get(read)).state();
    String reason =
        end < text.length()
            ? state + " has no edge on " + literal(Character.toString(text.codePointAt(end))) + "."
            : "The text ends. " + state + (walk.acceptsAll() ? " accepts." : " does not accept.");
    return new LexMatch(
        0, end, walk.path(), read, walk.acceptsAll() ? "a match" : LexMatch.ERROR, "", reason);
  }
}
