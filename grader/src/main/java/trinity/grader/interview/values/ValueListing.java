package trinity.grader.interview.values;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Reply;
import trinity.grader.interview.errors.Mistakes;
import trinity.grader.reference.Drawings;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;

/**
 * Judges what an interpreter prints: the values and the text, in order, however they are spaced.
 *
 * @param field the field that holds the output, if the team answers in JSON; otherwise empty
 * @param banner the shapes of the atoms that come before any output, and likewise the footer
 * @param prompts what the team prints before it reads a value, or before the cells of a matrix
 * @param draws whether the language prints pictures, in which blanks and lines count
 * @param isSure whether all values of the interview could be read, so that a stray one is a fault
 */
record ValueListing(
    String field,
    List<String> banner,
    List<String> footer,
    List<Pattern> prompts,
    Notation notation,
    boolean draws,
    boolean isSure)
    implements Listing {

  /** What a program printed, or null where {@code out} is no JSON object with that field. */
  static @Nullable String fieldOf(String out, String field) {
    JsonNode value = asJson(out).path(field);
    return value.isTextual() ? value.asText() : null;
  }

  static JsonNode asJson(String out) {
    try {
      return out.startsWith("{\"") ? new ObjectMapper().readTree(out) : MissingNode.getInstance();
    } catch (JsonProcessingException notJson) {
      return MissingNode.getInstance();
    }
  }

  /** The program's own output, and whatever the team says after it. */
  String output(Reply reply) {
    String text =
        field.isEmpty() ? reply.out() : requireNonNullElse(fieldOf(reply.out(), field), "");
    if (banner.isEmpty() && footer.isEmpty()) {
      return text;
    }
    Atoms atoms = new Atoms(text);
    int size = atoms.size();
    int from =
        size >= banner.size() && atoms.shapes(0, banner.size()).equals(banner) ? banner.size() : 0;
    boolean closes =
        !footer.isEmpty()
            && size - from >= footer.size()
            && atoms.shapes(size - footer.size(), size).equals(footer);
    return text.substring(
        from == 0 ? 0 : atoms.get(from - 1).end(),
        closes ? atoms.get(size - footer.size()).start() : text.length());
  }

  /** Likewise, less the prompts that the program does not print itself. */
  String output(RightAnswer right, Reply reply) {
    String output = output(reply);
    for (Pattern prompt : prompts) {
      if (!prompt.matcher(right.printed().text()).find()) {
        output = prompt.matcher(output).replaceAll(" ");
      }
    }
    return output;
  }

  @Override
  public Judgement judge(RightAnswer right, Reply reply) {
    String output = output(right, reply);
    Notation.Match match = notation.matchStart(right.printed(), output);
    int extra = notation.afterNotation(output, match.end());
    if (match.difference() != null) {
      return differs(match.difference());
    } else if (extra < output.length()) {
      return differs(
          new Difference(Excerpt.end(right.printed().text()), Excerpt.word(output, extra)));
    }
    return Judgement.unless(
        draws ? Drawings.compare(right.printed(), output) : null, "the drawing differs");
  }

  private Judgement differs(Difference difference) {
    String want = difference.expected().marked();
    String got = difference.actual().marked();
    String reason = Wording.quote(want) + " is due, but " + Wording.quote(got) + " is printed";
    if (want.isEmpty() || got.isEmpty()) {
      reason =
          want.isEmpty()
              ? "the output goes on, with " + Wording.quote(got)
              : "the output ends before " + Wording.quote(want);
    } else if (want.equals(got)) {
      reason = "the rows of a value break elsewhere than before " + Wording.quote(want);
    }
    return new Judgement(isSure ? Verdict.WRONG : Verdict.UNREAD, reason, difference, null);
  }

  @Override
  public Judgement judgeBeforeFailure(RightAnswer right, Reply reply) {
    String output = output(right, reply);
    Notation.Match match = notation.matchStart(right.printed(), output);
    if (match.difference() != null) {
      return differs(match.difference());
    }
    int end = notation.afterNotation(output, match.end());
    String rest = output.substring(end);
    int ranOn = right.vocabulary().findOutput(rest, right.printed().text());
    if (draws && ranOn < 0 && !right.vocabulary().isQuotedIn(rest)) {
      Matcher drawing = Drawings.LINE.matcher(rest);
      ranOn = drawing.find() ? drawing.start() : -1;
    }
    String phase = Mistakes.name(requireNonNull(right.failed()));
    return Judgement.unless(
        ranOn < 0
            ? null
            : new Difference(
                Excerpt.end(right.printed().text()), Excerpt.word(output, end + ranOn)),
        "the program must stop at "
            + phase
            + " ("
            + right.errors().get(0).message()
            + "), but its output goes on");
  }

  @Override
  public Reply withoutListing(RightAnswer right, Reply reply) {
    String output = output(right, reply);
    return field.isEmpty()
        ? reply.withOut(output.substring(notation.matchStart(right.printed(), output).end()))
        : reply;
  }
}
