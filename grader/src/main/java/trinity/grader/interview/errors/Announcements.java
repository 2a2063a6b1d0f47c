package trinity.grader.interview.errors;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.checker.Symbol;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Reply;
import trinity.grader.interview.Sample;
import trinity.grader.interview.errors.Message.Evidence;
import trinity.grader.interview.errors.Message.Line;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Texts;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.toolkit.Stage;

/** Tells the messages of a team from the rest of its answers. */
final class Announcements {
  /** A label of a listing has fewer words than this. */
  private static final int SENTENCE = 3;

  /** A label also comes with some mistakes and not their twins, but as often the other way. */
  private static final int ODDS_OF_A_COMPLAINT = 3;

  private static final int FEWEST_COMPLAINTS = 2;

  private final Stage stage;
  private final Alarms alarms;
  private final Set<Integer> usualExitCodes = new HashSet<>(Set.of(0));
  private final Set<String> complaintWords = new HashSet<>();

  /** Every word of the answers that the team gives to the programs that it accepts. */
  private final Set<String> ordinaryWords = new HashSet<>();

  /** The words that nearly all of those answers have. */
  private final Set<String> listingWords;

  private final boolean throwsToReject;

  Announcements(Interview interview, List<Pair> pairs) {
    stage = interview.stage();
    List<Sample> samples = interview.samples();
    throwsToReject =
        samples.stream().filter(each -> !each.isValid() && each.reply().threw()).count()
            >= FEWEST_COMPLAINTS;
    List<Sample> valid =
        samples.stream().filter(each -> each.isValid() && each.reply().failure() == null).toList();
    List<Sample> listings = valid.stream().filter(this::showsItsProgram).toList();
    alarms = new Alarms(valid, listings, interview);
    if (valid.stream().noneMatch(each -> each.reply().exitCode() == 0)) {
      listings.forEach(each -> usualExitCodes.add(each.reply().exitCode()));
    }
    // A team that lists nothing may still chatter, and says the same of valid programs then.
    learnComplaints(
        pairs, listings.isEmpty() && stage.compareTo(Stage.PARSE) <= 0 ? valid : listings);
    List<Sample> accepted =
        valid.stream().filter(each -> !isCertain(each) && !hidesItsProgram(each)).toList();
    accepted.forEach(each -> ordinaryWords.addAll(Texts.wordsOf(each.reply().both())));
    listingWords = Alarms.habitsOf(accepted, each -> Texts.wordsOf(each.reply().both()));
  }

  /** The names or values that any listing of a program has. */
  private Set<String> subjectsOf(RightAnswer right) {
    Stream<String> texts =
        switch (stage) {
          case LEX, PARSE ->
              right.tokens().stream()
                  .filter(token -> token.kind().role() == TokenKind.Role.NAME)
                  .map(Token::text);
          case CHECK -> right.symbols().stream().map(Symbol::name);
          default -> Stream.of(right.printed().text());
        };
    return Texts.wordsOf(texts.collect(Collectors.joining(" ")));
  }

  /** A message may quote one name, so a listing is known only by several. */
  private boolean showsItsProgram(Sample sample) {
    Set<String> subjects = subjectsOf(sample.right());
    return subjects.size() > 1 && Texts.wordsOf(sample.reply().both()).containsAll(subjects);
  }

  private boolean hidesItsProgram(Sample sample) {
    Set<String> subjects = subjectsOf(sample.right());
    return stage != Stage.TRANSLATE
        && !subjects.isEmpty()
        && Collections.disjoint(subjects, Texts.wordsOf(sample.reply().both()));
  }

  /** Only a team that rejects with no alarm and no exit code has anything to teach here. */
  private void learnComplaints(List<Pair> pairs, List<Sample> listings) {
    Map<String, Integer> withMistakes = new HashMap<>();
    Map<String, Integer> withTwins = new HashMap<>();
    Map<String, Integer> withStrays = new HashMap<>();
    for (Pair pair : pairs) {
      if (pair.mistaken().reply().failure() == null
          && pair.twin().reply().failure() == null
          && !isCertain(pair.mistaken())) {
        countNews(pair.mistaken(), pair.twin(), withMistakes);
        countNews(pair.twin(), pair.mistaken(), withTwins);
        if (stage == Stage.LEX && showsItsProgram(pair.twin()) && pair.hasTheSameTokens()) {
          countNews(pair.mistaken(), pair.twin(), withStrays);
        }
      }
    }

    withMistakes.forEach(
        (word, count) -> {
          if (count >= FEWEST_COMPLAINTS
              && count > ODDS_OF_A_COMPLAINT * withTwins.getOrDefault(word, 0)) {
            complaintWords.add(word);
          }
        });
    // A twin may lack a token, and so its label. But then other valid programs have that label.
    List<Set<String>> listed =
        listings.stream().map(each -> Texts.wordsOf(each.reply().both())).toList();
    complaintWords.removeIf(
        word ->
            ODDS_OF_A_COMPLAINT
                        * listed.stream().filter(words -> words.contains(word)).count()
                        * pairs.size()
                    > (long) withMistakes.getOrDefault(word, 0) * listed.size()
                && withStrays.getOrDefault(word, 0) < FEWEST_COMPLAINTS);
  }

  /** Counts the words that one answer has and the other lacks, where they are more than a label. */
  private void countNews(Sample one, Sample other, Map<String, Integer> counts) {
    Set<String> known = Texts.wordsOf(other.reply().both());
    Set<String> kept = new HashSet<>(Message.wordsOf(alarms.linesOf(other)));
    int all = kept.size();
    kept.retainAll(Texts.wordsOf(one.reply().both()));
    boolean replacesListing = stage == Stage.RUN || 2 * kept.size() <= all;
    Set<String> news = new HashSet<>();
    for (Line line : alarms.linesOf(one)) {
      List<String> words = line.words().stream().filter(word -> !known.contains(word)).toList();

      if (replacesListing || words.size() >= sentenceIn(line)) {
        news.addAll(words);
      }
    }
    news.forEach(word -> counts.merge(word, 1, Integer::sum));
  }

  /** How many words make a line a sentence. A place counts as one. */
  private static int sentenceIn(Line line) {
    return line.text().chars().anyMatch(Character::isDigit) ? SENTENCE - 1 : SENTENCE;
  }

  private boolean isCertain(Sample sample) {
    return exitsToReject(sample) || alarms.linesOf(sample).stream().anyMatch(this::announces);
  }

  boolean exitsToReject(Sample sample) {
    return sample.reply().threw() || !usualExitCodes.contains(sample.reply().exitCode());
  }

  private boolean announces(Line line) {
    long complaints = line.words().stream().filter(complaintWords::contains).count();
    return complaints >= Math.max(1, Math.min(FEWEST_COMPLAINTS, line.words().size()))
        || alarms.areRaisedBy(line);
  }

  private long newWordsIn(Line line) {
    return line.words().stream().filter(word -> !ordinaryWords.contains(word)).count();
  }

  /** The verdict for a crash, unless it is the team's way to reject; null if there is none. */
  @Nullable Judgement crashIn(Reply reply) {
    return reply.threw() && throwsToReject ? null : reply.failure();
  }

  boolean accepts(Sample sample) {
    return sample.reply().failure() == null && !isCertain(sample);
  }

  Message read(Sample sample) {
    List<Line> lines = alarms.linesOf(sample);
    Predicate<Line> isOwn = line -> announces(line) || newWordsIn(line) > 0;
    boolean isAnnounced = lines.stream().anyMatch(this::announces);
    long mostNew = lines.stream().mapToLong(this::newWordsIn).max().orElse(0);
    Predicate<Line> opens =
        isAnnounced
            ? this::announces
            : line -> newWordsIn(line) >= Math.min(mostNew, sentenceIn(line));
    List<Line> rest = lines.stream().dropWhile(opens.negate()).toList();
    Evidence evidence;
    if (isAnnounced || exitsToReject(sample)) {
      evidence = Evidence.CERTAIN;
    } else if (mostNew == 0) {
      evidence = Evidence.NONE;
    } else if (lacksListing(sample)) {
      evidence = Evidence.NEW_ANSWER;
    } else {
      evidence = mostNew >= SENTENCE ? Evidence.NEW_SENTENCE : Evidence.NEW_WORDS;
    }
    return new Message(evidence, rest, rest.stream().filter(isOwn).toList());
  }

  /** An interpreter, and a checker that prints no table, have no labels that new words could be. */
  private boolean lacksListing(Sample sample) {
    if (stage == Stage.LEX) {
      // Its tokens have been taken out of the answer.
      return false;
    }
    return stage == Stage.RUN
        || ordinaryWords.isEmpty()
        || hidesItsProgram(sample)
        || !Texts.wordsOf(sample.reply().both()).containsAll(listingWords);
  }
}
