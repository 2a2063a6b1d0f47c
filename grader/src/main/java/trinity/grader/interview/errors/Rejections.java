package trinity.grader.interview.errors;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Reply;
import trinity.grader.interview.Sample;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.Stage;

/** Judges what a team says of a program's failure: that it fails, in which phase, and where. */
public final class Rejections {
  private final Stage stage;
  private final Announcements announcements;
  private final Listing listing;
  private final Places places;

  public Rejections(Interview interview, Announcements announcements, Listing listing) {
    this.stage = interview.stage();
    this.announcements = announcements;
    this.listing = listing;
    Map<RightAnswer, String> messages = new LinkedHashMap<>();
    for (Sample sample : announcements.samples()) {
      Reply reply = listing.withoutListing(sample.right(), sample.reply());
      messages.put(sample.right(), announcements.message(sample.right(), reply));
    }
    places = new Places(messages, interview);
  }

  /** The verdict for a crash, unless it is the team's way to reject; null if there is none. */
  public @Nullable Judgement crashIn(Reply reply) {
    return reply.threw() && announcements.throwsToReject() ? null : reply.failure();
  }

  /** Why the reply to a valid program is no acceptance; null if it is one. */
  public @Nullable Judgement refusal(RightAnswer right, Reply reply) {
    Announcements.Heard heard = announcements.hear(right, reply);
    if (heard == Announcements.Heard.ANNOUNCEMENT) {
      return Judgement.of(
          Verdict.WRONG,
          "the program is valid, but is rejected: " + announcements.headline(right, reply));
    }
    // Elsewhere a message would spoil the listing itself. A table leaves room for one.
    boolean mayBeMessage =
        heard == Announcements.Heard.ERROR_WORDS
            || (heard == Announcements.Heard.UNKNOWN_WORDS && announcements.lacksListing(reply));
    return mayBeMessage && stage == Stage.CHECK && !announcements.rejectsByExitCode()
        ? Judgement.of(
            Verdict.UNREAD,
            "the program is valid, and this may be a warning or an error: "
                + announcements.headline(right, reply))
        : null;
  }

  /** Judges the reply to a program that fails. */
  public Judgement judge(RightAnswer right, Reply whole) {
    Reply reply = listing.withoutListing(right, whole);
    Stage phase = requireNonNull(right.failed());
    Diagnostic error = right.errors().get(0);
    Span span = error.hasPlace() ? error.span() : Span.at(0);
    String what = Mistakes.name(phase) + " (" + error.message() + ")";
    Announcements.Heard heard = announcements.hear(right, reply);
    if (heard == Announcements.Heard.NOTHING) {
      return right.wrongAt(span, what + " is not reported");
    } else if (isDoubtful(heard, phase, reply)) {
      return right.at(
          Verdict.UNREAD,
          span,
          "there is " + what + ", and this may report it: " + announcements.headline(right, reply));
    }
    if (listing.showsNothing() && !announcements.isInWordsOrSilence()) {
      return right.wrongAt(
          span, "nothing is said of " + what + " that is not said of valid programs");
    }
    Stage other = announcements.otherPhase(phase, right, reply);
    if (other != null) {
      return right.wrongAt(span, what + " is reported as " + Mistakes.name(other));
    }
    String message = announcements.message(right, reply);
    List<List<Places.Place>> readings = places.readings(message, phase);
    if (!readings.isEmpty()) {
      Judgement placed = byPlaces(right, readings);
      boolean isExact = phase.compareTo(Stage.CHECK) < 0 && readings.get(0).get(0).column() > 0;
      return placed.passed() && !isExact ? unlessChance(right, span) : placed;
    } else if (new ErrorPlaces(right, stage).isRequired()) {
      return message.matches("(?s).*[0-9].*")
          ? right.at(
              Verdict.UNREAD,
              span,
              "no place can be read in " + announcements.headline(right, reply))
          : right.wrongAt(span, what + " is reported without its place");
    }
    return unlessChance(right, span);
  }

  /** Without an exact place, a rejection counts only from a team that accepts the like. */
  private Judgement unlessChance(RightAnswer right, Span span) {
    Sample alike = announcements.refusedLike(requireNonNull(right.failed()), right);
    return alike == null
        ? Judgement.PASS
        : right.at(
            Verdict.UNREAD,
            span,
            "the program is rejected, but so is a valid one like it: "
                + alike.right().quote(new Span(0, alike.right().source().text().length())));
  }

  /** New words may be a warning or a label, unless they can be nothing but a message. */
  private boolean isDoubtful(Announcements.Heard heard, Stage phase, Reply reply) {
    boolean isMessage =
        announcements.announces(phase) && (phase == Stage.RUN || announcements.lacksListing(reply));
    return switch (heard) {
      case UNKNOWN_WORDS -> !isMessage;
      case ERROR_WORDS -> !isMessage && announcements.rejectsByExitCode();
      default -> false;
    };
  }

  private Judgement byPlaces(RightAnswer right, List<List<Places.Place>> readings) {
    ErrorPlaces expected = new ErrorPlaces(right, stage);
    List<Judgement> judgements = readings.stream().map(expected::judge).toList();
    return judgements.stream().filter(Judgement::passed).findFirst().orElse(judgements.get(0));
  }
}
