package trinity.grader.interview.values;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Sample;
import trinity.grader.reference.Drawings;
import trinity.grader.reference.Printout;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;

/**
 * Judges what an interpreter prints: the values and the text, in order, however they are spaced.
 *
 * @param draws whether the language prints pictures, in which blanks and lines count
 * @param isNotationKnown whether every probe that has its values could be read
 */
record ValueListing(Framing framing, Notation notation, boolean draws, boolean isNotationKnown)
    implements Listing {
  @Override
  public Judgement judge(Sample sample) {
    Judgement judgement = judge(sample, framing.output(sample));
    return judgement.passed() || isRightButForRemarks(sample) ? Judgement.PASS : judgement;
  }

  /** Whether the output is right only without some lines such as "entering the loop". */
  boolean isRightButForRemarks(Sample sample) {
    String output = framing.output(sample);
    String less = withoutRemarks(sample, output);
    return less.length() < output.length()
        && judge(sample, less).passed()
        && !judge(sample, output).passed();
  }

  private String withoutRemarks(Sample sample, String output) {
    return Stream.of(output.split("\n", -1))
        .filter(line -> !isRemark(sample, line))
        .collect(Collectors.joining("\n"));
  }

  /** A line of the team's words alone, or one such as "got 2 3", whose word no value ever has. */
  private boolean isRemark(Sample sample, String line) {
    Set<String> words = Texts.wordsOf(line);
    if (words.isEmpty()
        || line.contains("\\")
        || notation.hasTruthIn(line)
        || !sample.ownWordsOf(line).equals(words)) {
      return false;
    }
    return line.chars().noneMatch(Character::isDigit)
        || words.stream().anyMatch(word -> word.length() > 2 && !notation.hasWord(word));
  }

  private Judgement judge(Sample sample, String output) {
    Printout printed = sample.right().printed();
    Notation.Match match = notation.matchStart(printed, output);
    int extra = notation.afterNotation(output, match.end());
    if (match.difference() != null) {
      return differs(sample, match);
    } else if (extra < output.length()) {
      return differs(
          sample,
          new Notation.Match(
              extra,
              new Difference(Excerpt.end(printed.text()), Notation.item(output, extra)),
              false));
    }
    return Judgement.unless(
        draws ? Drawings.compare(printed, output) : null, Text.of("the drawing differs"));
  }

  private Judgement differs(Sample sample, Notation.Match match) {
    Difference difference = requireNonNull(match.difference());
    Text reason =
        match.breaksShape()
            ? Text.of(
                "the rows of a value break elsewhere than they should, near %s",
                Wording.quote(difference.expected().marked()))
            : difference.inWords();
    // Every value is there, and the notation is known to have more to it than was learnt.
    boolean isUnread = !isNotationKnown && ValueLearner.hasValues(sample, sample.reply().out());
    return new Judgement(isUnread ? Verdict.UNREAD : Verdict.WRONG, reason, difference, null);
  }

  @Override
  public Judgement judgeBeforeFailure(Sample sample) {
    RightAnswer right = sample.right();
    String output = framing.output(sample);
    Notation.Match match = notation.matchStart(right.printed(), output);
    if (match.difference() != null) {
      output = withoutRemarks(sample, output);
      Notation.Match second = notation.matchStart(right.printed(), output);
      if (second.difference() != null) {
        return differs(sample, match);
      }
      match = second;
    }
    int end = notation.afterNotation(output, match.end());
    String rest = output.substring(end);
    int ranOn = right.vocabulary().findOutput(rest, right.printed().text());
    if (draws && ranOn < 0 && !right.vocabulary().isQuotedIn(rest)) {
      Matcher drawing = Drawings.LINE.matcher(rest);
      ranOn = drawing.find() ? drawing.start() : -1;
    }
    if (ranOn < 0) {
      return Judgement.PASS;
    }
    Excerpt more = Notation.item(output, end + ranOn);
    return Judgement.unless(
        new Difference(Excerpt.end(right.printed().text()), more),
        Text.of(
            "because of %s no more may be printed, but the output has %s",
            right.describeFailure(), Wording.quote(more.marked())));
  }
}
