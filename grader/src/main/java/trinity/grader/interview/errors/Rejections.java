package trinity.grader.interview.errors;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.text.Text;
import trinity.grader.interview.Counting;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Place;
import trinity.grader.interview.Sample;
import trinity.grader.interview.errors.Message.Evidence;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Twins;
import trinity.grader.suite.Remark;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Symptom;
import trinity.grader.verdict.Verdict;
import trinity.lexer.Token;
import trinity.toolkit.Stage;

/** Judges what a team says of a program's failure: that it fails, where, and for what. */
public final class Rejections {
  private final Interview interview;
  private final Stage stage;
  private final Announcements announcements;
  private final Listing listing;
  private final Places places;
  private final Phases phases;
  private final Likeness likeness;
  private final Map<Sample, Message> messages = new LinkedHashMap<>();
  private final IdentityHashMap<RightAnswer, Sample> answered = new IdentityHashMap<>();
  private final List<RightAnswer> validPrograms = new ArrayList<>();
  private final boolean acceptsAnything;

  /** What the team says of programs whose only mistake is a lexical one. */
  private final Set<String> lexicalWordings;

  /** Learns a team's listing, once it can be told which valid programs the team accepts. */
  public interface ListingLearner {
    /** Takes whether the team finds any static error, which is all that a silent checker shows. */
    Listing learn(boolean findsStaticErrors) throws IOException, InterruptedException;
  }

  /** Puts a twin to the team. */
  public interface Asker {
    Sample ask(RightAnswer twin) throws IOException, InterruptedException;
  }

  /** Errors are learnt twice: roughly, to choose the listing's probes, and then from those too. */
  public Rejections(Interview interview, ListingLearner learner)
      throws IOException, InterruptedException {
    this.interview = interview;
    stage = interview.stage();
    List<Pair> pairs = Pair.gather(interview);
    Announcements rough = new Announcements(interview, pairs);
    interview.acceptedWhen(rough::accepts);
    listing =
        learner.learn(
            seenBesideTwins(pairs, rough).stream()
                .anyMatch(each -> each.right().failed() == Stage.CHECK));
    announcements = new Announcements(interview, pairs);
    interview.acceptedWhen(announcements::accepts);
    for (Sample sample : interview.samples()) {
      if (sample.isValid()) {
        answered.put(sample.right(), sample);
        validPrograms.add(sample.right());
      } else if (Pair.failsInTheTeam(sample.right(), stage) && crashIn(sample) == null) {
        messages.put(sample, messageOf(sample));
      }
    }
    acceptsAnything = interview.samples().stream().anyMatch(interview::accepts);
    boolean mayReject =
        messages.values().stream().anyMatch(each -> each.evidence() != Evidence.NONE);
    messages.values().removeIf(each -> !each.evidence().isAtLeast(Evidence.NEW_SENTENCE));
    Map<Sample, String> openings = new LinkedHashMap<>();
    messages.forEach((sample, message) -> openings.put(sample, message.opening()));
    openings.keySet().removeIf(sample -> sample.right().endsTooSoon());
    places = new Places(openings, interview);
    likeness = new Likeness(places);
    Set<Sample> seen = seenBesideTwins(pairs, announcements);
    phases = new Phases(messages, seen);
    lexicalWordings =
        messages.entrySet().stream()
            .filter(
                each -> each.getKey().right().failed() == Stage.LEX && seen.contains(each.getKey()))
            .map(each -> each.getValue().wording())
            .collect(Collectors.toSet());
    if (mayReject && messages.isEmpty() && stage != Stage.LEX) {
      interview.noteMissing(Text.of("its way to report an error was not learnt"));
    }
    report();
  }

  /** The mistakes that the team rejects, where it accepts their twins. */
  private static Set<Sample> seenBesideTwins(List<Pair> pairs, Announcements known) {
    return pairs.stream()
        .filter(pair -> known.accepts(pair.twin()))
        .map(Pair::mistaken)
        .filter(each -> known.crashIn(each.reply()) == null)
        .filter(each -> known.read(each).evidence().isAtLeast(Evidence.NEW_SENTENCE))
        .collect(Collectors.toSet());
  }

  private void report() {
    Set<Stage> noted = EnumSet.noneOf(Stage.class);
    int withExitCode = 0;
    for (Map.Entry<Sample, Message> each : messages.entrySet()) {
      Sample sample = each.getKey();
      Stage phase = requireNonNull(sample.right().failed());
      if (noted.add(phase)) {
        interview.note(
            "answers " + RightAnswer.nameOf(phase) + " with " + quote(sample, each.getValue()));
      }
      if (sample.reply().threw()) {
        interview.remark(Remark.EXCEPTION);
      }
      withExitCode +=
          sample.reply().exitCode() == 0 && each.getValue().evidence() == Evidence.CERTAIN ? 0 : 1;
    }
    if (withExitCode < messages.size()) {
      interview.remark(Remark.EXIT_0);
    }
  }

  public Listing listing() {
    return listing;
  }

  /** The verdict for a crash, unless it is the team's way to reject; null if there is none. */
  public @Nullable Judgement crashIn(Sample sample) {
    return announcements.crashIn(sample.reply());
  }

  private Message messageOf(Sample sample) {
    return announcements.read(new Sample(sample.right(), listing.withoutTokens(sample)));
  }

  private static Text quote(Sample sample, Message message) {
    if (!message.ownLines().isEmpty()) {
      return Text.verbatim(sample.quote(Message.textOf(message.headline())));
    }
    String lastLine = sample.reply().both().strip().lines().reduce("", (earlier, later) -> later);
    int exitCode = sample.reply().exitCode();
    return lastLine.isEmpty()
        ? Text.of("exit code %s", exitCode)
        : Text.of("exit code %s, after %s", exitCode, sample.quote(lastLine));
  }

  /** Why the answer to a valid program is no acceptance; null if it is one. */
  public @Nullable Judgement refusal(Sample sample) {
    if (announcements.accepts(sample)) {
      return null;
    }
    Message message = announcements.read(sample);
    Stage phase =
        stage.compareTo(Stage.CHECK) < 0 ? null : phases.mistakenFor(Stage.CHECK, message);
    return Judgement.of(
            Verdict.WRONG,
            Text.of("the program is valid, but an error is reported: %s", quote(sample, message)))
        .showing(Symptom.refusal(Message.textOf(message.headline()), phase));
  }

  /** Judges the answer to a program that fails. */
  public Judgement judge(Sample sample, Asker asker) throws IOException, InterruptedException {
    RightAnswer right = sample.right();
    Stage phase = requireNonNull(right.failed());
    Message message = messageOf(sample);
    List<Place> written = placesIn(message, phase);
    boolean isReported =
        message.evidence() == Evidence.CERTAIN
            || (message.evidence().isAtLeast(Evidence.NEW_SENTENCE)
                && (phase.compareTo(Stage.CHECK) >= 0 || !written.isEmpty()));
    if (!isReported) {
      return unreported(sample, message);
    }
    Stage other = phases.mistakenFor(phase, message);
    if (other != null) {
      return wrong(
              right,
              Text.of(
                  "%s is due, but %s is reported: %s",
                  right.describeFailure(), RightAnswer.nameOf(other), quote(sample, message)))
          .showing(Symptom.refusal(Message.textOf(message.headline()), other));
    }
    ErrorPlaces due = new ErrorPlaces(right, stage, places.countingOf(phase));
    Judgement placed =
        written.isEmpty()
            ? unplaced(sample, message, due)
            : judgePlaces(right, message, written, due);
    boolean isPinned =
        placed.passed() && acceptsAnything && !written.isEmpty() && due.isPinnedBy(written.get(0));
    return besideTwin(sample, message, placed, isPinned, asker);
  }

  private Judgement unreported(Sample sample, Message message) {
    // New words can be passed over only beside a known way to reject, which this answer lacks.
    boolean isUnknown =
        message.evidence() != Evidence.NONE
            && stage != Stage.LEX
            && messages.values().stream().noneMatch(each -> each.evidence() == Evidence.CERTAIN);
    Text failure = sample.right().describeFailure();
    if (isUnknown) {
      return verdict(
          sample.right(),
          Verdict.UNREAD,
          Text.of("%s may be what this reports: %s", failure, quote(sample, message)));
    }
    String usual = usualWordsIn(sample, message);
    Text reason =
        usual == null
            ? Text.of("%s is not reported", failure)
            : Text.of(
                "%s is not reported, unless by words that valid programs get too: %s",
                failure, usual);
    return wrong(sample.right(), reason).showing(Symptom.UNREPORTED);
  }

  /** A team may mean a word as its report, and yet print it for valid programs too. */
  private @Nullable String usualWordsIn(Sample sample, Message message) {
    if (stage != Stage.RUN || message.evidence() != Evidence.NONE) {
      return null;
    }
    return sample
        .reply()
        .both()
        .lines()
        .filter(line -> !sample.ownWordsOf(line).isEmpty())
        .reduce((earlier, later) -> later)
        .map(sample::quote)
        .orElse(null);
  }

  private List<Place> placesIn(Message message, Stage phase) {
    if (phase == Stage.LEX) {
      String later = Message.textOf(stage == Stage.LEX ? message.lines() : message.ownLines());
      return places.read(stage == Stage.LEX ? later : message.opening() + "\n" + later);
    } else if (phase == Stage.PARSE) {
      return places.read(message.opening());
    }
    // "Row 5 is out of range" names no place, and nor does the "line 0" of a node that has none.
    return places.areGivenIn(phase)
        ? places.read(Message.textOf(message.ownLines())).stream()
            .filter(place -> place.line() > 0)
            .toList()
        : List.of();
  }

  /** A place that is exactly right stands, however the team counts, unless shown to be chance. */
  private Judgement judgePlaces(
      RightAnswer right, Message message, List<Place> written, ErrorPlaces due) {
    if (right.failed() == Stage.PARSE
        && due.blamesAnotherToken(written.get(0), Message.textOf(message.headline()))) {
      return due.judge(written);
    }
    Judgement exactly = new ErrorPlaces(right, stage, Counting.EXACT).judge(written);
    return exactly.passed() ? exactly : due.judge(written);
  }

  private Judgement unplaced(Sample sample, Message message, ErrorPlaces due) {
    if (!due.isRequired()) {
      return Judgement.PASS;
    }
    Set<String> quoted =
        sample.right().tokens().stream().map(Token::text).collect(Collectors.toSet());
    boolean hasOwnNumber =
        Pattern.compile("[0-9]+(?:\\.[0-9]+)?")
            .matcher(Message.textOf(message.first()))
            .results()
            .anyMatch(number -> !quoted.contains(number.group()));
    // What was taken for the message may be an odd node of a tree, so the reason claims no report.
    return hasOwnNumber && !places.areGivenIn(requireNonNull(sample.right().failed()))
        ? verdict(
            sample.right(),
            Verdict.UNREAD,
            Text.of(
                "%s is reported, but no place can be read in %s",
                sample.right().describeFailure(), quote(sample, message)))
        : wrong(
                sample.right(),
                Text.of(
                    "%s is not reported with its place: the answer has %s",
                    sample.right().describeFailure(), quote(sample, message)))
            .showing(Symptom.MISPLACED);
  }

  /**
   * Lets the verdict on a rejection stand, unless the twin is rejected alike. A team that accepts
   * nothing at all is taken to refuse any twin.
   *
   * @param isPinned whether the message has the mistake's very column
   */
  private Judgement besideTwin(
      Sample sample, Message message, Judgement placed, boolean isPinned, Asker asker)
      throws IOException, InterruptedException {
    Sample twin = twinOf(sample, asker);
    if (twin == null) {
      boolean refusesAll =
          !acceptsAnything && answered.values().stream().anyMatch(each -> crashIn(each) == null);
      return refusesAll
          ? noMark(sample, message, Text.of("no valid program is accepted either"))
          : placed;
    }
    Message other = messageOf(twin);
    boolean isAlike =
        crashIn(twin) == null
            && other.evidence().isAtLeast(Evidence.NEW_SENTENCE)
            && (isPinned
                ? likeness.stopsAtTheSamePoint(sample, message, twin, other)
                : likeness.saysTheSame(sample, message, twin, other));
    if (!isAlike) {
      return placed;
    }
    Text said = quote(twin, other);
    if (twin.isValid()) {
      return noMark(
          sample,
          message,
          Text.of("a like program without that mistake is rejected too: %s", said));
    } else if (placed.passed() && lexicalWordings.contains(message.wording())) {
      // Either mistake of the line would get these very words from this team.
      return verdict(
          sample.right(),
          Verdict.UNREAD,
          Text.of(
              "%s may be what this reports, but the other mistake alone gets the same message: %s",
              sample.right().describeFailure(), said));
    }
    return noMark(
        sample,
        message,
        Text.of("the message is that of a program with only the other mistake: %s", said));
  }

  /** The answer to the program without its mistake; null if that cannot be mended. */
  private @Nullable Sample twinOf(Sample sample, Asker asker)
      throws IOException, InterruptedException {
    // Without its stray character the program may have a syntax error, which no valid twin has.
    boolean mayFailLater = sample.right().failed() == Stage.LEX && stage != Stage.LEX;
    Sample known = mayFailLater ? null : answered.get(Twins.among(sample.right(), validPrograms));
    if (known != null) {
      return known;
    }
    RightAnswer mended = Twins.mend(sample.right(), stage);
    return mended == null ? null : asker.ask(mended);
  }

  private static Judgement noMark(Sample sample, Message message, Text cause) {
    RightAnswer right = sample.right();
    return wrong(right, Text.of("%s earns no mark, since %s", right.describeFailure(), cause))
        .showing(Symptom.refusal(Message.textOf(message.headline()), null));
  }

  private static Judgement wrong(RightAnswer right, Text reason) {
    return verdict(right, Verdict.WRONG, reason);
  }

  /** A verdict at the place of the program's first error. */
  private static Judgement verdict(RightAnswer right, Verdict verdict, Text reason) {
    Diagnostic error = right.errors().get(0);
    return right.at(verdict, error.hasPlace() ? error.span() : Span.at(0), reason);
  }
}
