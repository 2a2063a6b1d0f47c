package trinity.grader.interview;

import java.util.Set;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Texts;

/** A program, what is right for it, and what the team answered. */
public final class Sample {
  /** Values, which every host language spells in its own way, are no words of a team's own. */
  private static final Set<String> VALUES = Set.of("true", "false", "nan", "inf", "infinity");

  private final RightAnswer right;
  private final Reply reply;
  private final Set<String> programWords;

  public Sample(RightAnswer right, Reply reply) {
    this.right = right;
    this.reply = reply;
    programWords = right.words();
  }

  public RightAnswer right() {
    return right;
  }

  public Reply reply() {
    return reply;
  }

  public boolean isValid() {
    return right.failed() == null;
  }

  /** The words of a part of the answer that are the team's, and not quoted from the program. */
  public Set<String> ownWordsOf(String text) {
    Set<String> words = Texts.wordsOf(text);
    words.removeIf(word -> programWords.contains(word) || VALUES.contains(word));
    return words;
  }

  /** A part of the answer, on one line and between backquotes, for a reason. */
  public String quote(String text) {
    String program = right.source().text();
    // Where the program has one of these signs itself, the answer may be quoting it.
    String named =
        program.contains(Reply.FILE_NAME)
            ? text
            : text.replace(Reply.FILE_NAME, right.source().name());
    return Reply.quote(
        program.contains(Reply.SOME_ADDRESS) ? named : named.replace(Reply.SOME_ADDRESS, "…"));
  }
}
