package trinity.grader.interview.errors;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Reply;
import trinity.grader.interview.Sample;
import trinity.grader.reference.RightAnswer;
import trinity.grader.suite.Remark;
import trinity.grader.verdict.Texts;
import trinity.lexer.TokenKind;
import trinity.toolkit.Stage;

/**
 * How a team says that a program fails, and in which phase. An announcement is whatever it says of
 * a mistaken program and of no valid one: its <em>signs</em> are those words, and the exit code.
 */
public final class Announcements {
  /** How surely a reply announces a failure. */
  public enum Heard {
    NOTHING,
    /** Words that the team has not used before, of errors or of valid programs. */
    UNKNOWN_WORDS,
    /** Some of its words for errors, though no whole announcement. */
    ERROR_WORDS,
    ANNOUNCEMENT
  }

  private static final String EXIT_CODE = "exit code ";

  private record Said(Sample sample, Stage phase, Set<String> signs, Set<String> everything) {
    /** A word that the program has too is no sign, yet may be part of the announcement. */
    boolean mayUse(Formula formula) {
      return everything.containsAll(formula.signs());
    }
  }

  /** The signs that all announcements of one sort share. */
  private record Formula(Stage phase, Set<String> signs) {}

  private final Set<String> validSigns = new HashSet<>();
  private final List<Sample> refused = new ArrayList<>();
  private final Set<TokenKind> acceptedKinds = new HashSet<>();
  private final List<Said> said;
  private final List<Formula> formulas;

  /** Banners and the warnings of tools, whose numbers are no places. */
  private final Set<String> constantLines;

  /** The words of every listing that no announcement has. */
  private final Set<String> listingWords;

  /**
   * Learns from the twins, and from any number of other answers to valid programs.
   *
   * @param valid the answers to valid programs, accepted or not
   */
  public Announcements(List<Mistakes.Family> families, List<Sample> valid) {
    List<Mistakes.Family> sound =
        families.stream().filter(family -> isSound(family, families)).toList();
    List<Sample> accepted = new ArrayList<>(sound.stream().map(Mistakes.Family::valid).toList());
    accepted.forEach(twin -> validSigns.addAll(signsOf(twin.reply())));
    List<Formula> firstGuess = formulasOf(saidIn(sound, validSigns));
    Set<Integer> exitCodes =
        accepted.stream().map(twin -> twin.reply().exitCode()).collect(Collectors.toSet());
    for (Sample sample : valid) {
      Reply reply = sample.reply();
      boolean isRefused =
          reply.failure() != null
              || (reply.exitCode() != 0 && !exitCodes.contains(reply.exitCode()))
              || fitsAny(firstGuess, signsOf(reply), sample.right().words());
      (isRefused ? refused : accepted).add(sample);
    }
    for (Sample sample : accepted) {
      validSigns.addAll(signsOf(sample.reply()));
      acceptedKinds.addAll(sample.right().kinds());
    }
    constantLines =
        shared(
            accepted.stream()
                .map(sample -> sample.reply().both().lines().collect(Collectors.toSet()))
                .toList());
    said = saidIn(sound, validSigns);
    formulas = formulasOf(said);
    listingWords = shared(accepted.stream().map(sample -> signsOf(sample.reply())).toList());
    said.forEach(each -> listingWords.removeAll(signsOf(each.sample().reply())));
  }

  /** A mistake that is "found" shows nothing if the team refuses its valid twin too. */
  private static boolean isSound(Mistakes.Family family, List<Mistakes.Family> all) {
    Sample twin = family.valid();
    for (Mistakes.Family other : all) {
      Reply model = other.valid().reply();
      List<Formula> formulas = formulasOf(saidIn(List.of(other), signsOf(model)));
      if ((model.exitCode() == 0 && twin.reply().exitCode() != 0)
          || fitsAny(formulas, signsOf(twin.reply()), twin.right().words())) {
        return false;
      }
    }
    return true;
  }

  private static List<Said> saidIn(List<Mistakes.Family> families, Set<String> validSigns) {
    List<Said> said = new ArrayList<>();
    for (Sample sample : families.stream().flatMap(each -> each.mistaken().stream()).toList()) {
      Set<String> everything = signsOf(sample.reply());
      Set<String> signs = new HashSet<>(everything);
      signs.removeAll(validSigns);
      signs.removeAll(sample.right().words());
      boolean fell = sample.reply().failure() != null && !sample.reply().threw();
      if (!signs.isEmpty() && !fell && !ranOn(sample)) {
        said.add(new Said(sample, requireNonNull(sample.right().failed()), signs, everything));
      }
    }
    List<Formula> formulas = formulasOf(said);
    return said.stream().filter(each -> !isBorrowed(each, said, formulas)).toList();
  }

  /** A team that prints `Infinity` and goes on has not announced a division by zero. */
  private static boolean ranOn(Sample sample) {
    return sample.right().failed() == Stage.RUN
        && sample.reply().out().lines().anyMatch(line -> line.matches("[^\"]*zqafter[^\"]*"));
  }

  /** Whether one mistake, unlike the others of its phase, was announced as of an earlier one. */
  private static boolean isBorrowed(Said one, List<Said> all, List<Formula> formulas) {
    return formulas.stream()
        .filter(formula -> formula.phase().compareTo(one.phase()) < 0)
        .filter(formula -> one.signs().containsAll(formula.signs()))
        .anyMatch(
            formula ->
                all.stream()
                    .filter(other -> other.phase() == one.phase() && one.phase() != Stage.PARSE)
                    .anyMatch(other -> !other.mayUse(formula)));
  }

  /** One for each phase; a file that ends too soon is usually worded apart. */
  private static List<Formula> formulasOf(List<Said> said) {
    Map<String, List<Said>> sorts = new LinkedHashMap<>();
    for (Said each : said) {
      String sort = each.phase() + " " + Mistakes.isAtEnd(each.sample().right());
      sorts.computeIfAbsent(sort, key -> new ArrayList<>()).add(each);
    }
    return sorts.values().stream()
        .map(
            sort ->
                new Formula(sort.get(0).phase(), shared(sort.stream().map(Said::signs).toList())))
        .filter(formula -> !formula.signs().isEmpty())
        .toList();
  }

  private static Set<String> shared(List<Set<String>> sets) {
    Set<String> shared = new HashSet<>(sets.isEmpty() ? Set.of() : sets.get(0));
    sets.forEach(shared::retainAll);
    return shared;
  }

  private static Set<String> signsOf(Reply reply) {
    Set<String> signs = Texts.wordsOf(reply.both());
    if (reply.exitCode() != 0) {
      signs.add(exitSign(reply));
    }
    return signs;
  }

  private static String exitSign(Reply reply) {
    return EXIT_CODE + reply.exitCode();
  }

  /** By the words alone, since a team may forget its exit code. */
  private static boolean fitsAny(List<Formula> formulas, Set<String> signs, Set<String> quoted) {
    return formulas.stream()
        .map(
            formula ->
                formula.signs().stream()
                    .filter(sign -> !sign.startsWith(EXIT_CODE))
                    .collect(Collectors.toSet()))
        .anyMatch(words -> fits(words, signs, quoted));
  }

  /** Words that the program has too prove nothing. */
  private static boolean fits(Set<String> formula, Set<String> signs, Set<String> quoted) {
    return signs.containsAll(formula) && !quoted.containsAll(formula);
  }

  public Heard hear(RightAnswer right, Reply reply) {
    Set<String> signs = signsOf(reply);
    Set<String> quoted = right.words();
    if ((reply.exitCode() != 0 && !validSigns.contains(exitSign(reply)))
        || fitsAny(formulas, signs, quoted)) {
      return Heard.ANNOUNCEMENT;
    }
    signs.removeAll(validSigns);
    signs.removeAll(quoted);
    if (said.stream().anyMatch(each -> !Collections.disjoint(each.signs(), signs))) {
      return Heard.ERROR_WORDS;
    }
    return signs.isEmpty() ? Heard.NOTHING : Heard.UNKNOWN_WORDS;
  }

  /** Whether a reply lacks all that the team's listings always have. */
  boolean lacksListing(Reply reply) {
    return !listingWords.isEmpty() && Collections.disjoint(listingWords, signsOf(reply));
  }

  /** The phase that a reply announces in place of the right one; null if it may be the right. */
  @Nullable Stage otherPhase(Stage phase, RightAnswer right, Reply reply) {
    Set<String> signs = signsOf(reply);
    Set<String> quoted = right.words();
    for (Formula other : formulas) {
      if (other.phase() != phase
          && fits(other.signs(), signs, quoted)
          && tells(other, phase)
          && !isNewMessage(other, phase, signs, quoted)
          && formulas.stream()
              .filter(own -> own.phase() == phase && tells(own, other.phase()))
              .noneMatch(own -> signs.containsAll(own.signs()))) {
        return other.phase();
      }
    }
    return null;
  }

  /**
   * Static errors and aborts have many wordings, which may share no more than "Error". With words
   * that the phase has not used, such a formula says nothing of the phase.
   */
  private boolean isNewMessage(Formula formula, Stage due, Set<String> signs, Set<String> quoted) {
    Set<String> news = new HashSet<>(signs);
    news.removeAll(validSigns);
    news.removeAll(quoted);
    said.stream()
        .filter(each -> each.phase() == formula.phase())
        .forEach(each -> news.removeAll(each.signs()));
    boolean isCommon =
        said.stream()
            .filter(each -> each.phase() != formula.phase() && each.phase() != due)
            .anyMatch(each -> each.mayUse(formula));
    return formula.phase().compareTo(Stage.CHECK) >= 0 && isCommon && !news.isEmpty();
  }

  /** Whether a formula fits none of the team's announcements of a phase. */
  private boolean tells(Formula formula, Stage phase) {
    return said.stream().noneMatch(each -> each.phase() == phase && each.mayUse(formula));
  }

  /**
   * A valid program that the team refused in the words of a phase, and whose refusal could explain
   * that of another program; null if there is none.
   */
  @Nullable Sample refusedLike(Stage phase, RightAnswer right) {
    boolean isAllAlike = formulas.stream().noneMatch(formula -> tells(formula, phase));
    for (Sample sample : refused) {
      Set<TokenKind> suspects = new HashSet<>(sample.right().kinds());
      suspects.removeAll(acceptedKinds);
      if ((sample.reply().failure() == null || sample.reply().threw())
          && otherPhase(phase, sample.right(), sample.reply()) == null
          && (suspects.isEmpty() ? isAllAlike : !Collections.disjoint(suspects, right.kinds()))) {
        return sample;
      }
    }
    return null;
  }

  public boolean announces(Stage phase) {
    return said.stream().anyMatch(each -> each.phase() == phase);
  }

  /** Whether every announcement came with an exit code of its own, as no warning does. */
  boolean rejectsByExitCode() {
    return !said.isEmpty()
        && said.stream().allMatch(each -> each.signs().contains(exitSign(each.sample().reply())));
  }

  /** False for a team that says the same words of every program, and varies only its exit code. */
  public boolean isInWordsOrSilence() {
    boolean isSilent =
        !said.isEmpty() && said.stream().allMatch(each -> each.sample().reply().out().isBlank());
    return isSilent
        || said.stream()
            .flatMap(each -> each.signs().stream())
            .anyMatch(sign -> !sign.startsWith(EXIT_CODE));
  }

  boolean throwsToReject() {
    return said.stream().anyMatch(each -> each.sample().reply().threw());
  }

  /** The mistakes that the team announced. */
  public List<Sample> samples() {
    return said.stream().map(Said::sample).toList();
  }

  /** The lines of a reply that are news, and those around them; all of it if none is. */
  String message(RightAnswer right, Reply reply) {
    List<String> lines =
        reply.both().lines().filter(line -> !constantLines.contains(line)).toList();
    Set<String> quoted = right.words();
    // Beside a later error, a line with known words is a table's, and has the place of a name.
    boolean isEarly = right.failed() == Stage.LEX || right.failed() == Stage.PARSE;
    BitSet kept = new BitSet();
    for (int i = 0; i < lines.size(); i++) {
      if (Texts.wordsOf(lines.get(i)).stream()
          .anyMatch(word -> !validSigns.contains(word) && !quoted.contains(word))) {
        IntStream.range(Math.max(0, i - 1), Math.min(lines.size(), i + 3))
            .filter(
                near -> isEarly || Collections.disjoint(Texts.wordsOf(lines.get(near)), validSigns))
            .forEach(kept::set);
        kept.set(i);
      }
    }
    return kept.isEmpty()
        ? String.join("\n", lines)
        : kept.stream().mapToObj(lines::get).collect(Collectors.joining("\n"));
  }

  /** The first line of a reply that is news, to quote in a reason. */
  String headline(RightAnswer right, Reply reply) {
    Set<String> quoted = right.words();
    return reply
        .both()
        .lines()
        .filter(
            line ->
                Texts.wordsOf(line).stream()
                    .anyMatch(word -> !validSigns.contains(word) && !quoted.contains(word)))
        .findFirst()
        .map(line -> Wording.quote(line.strip().replace(Reply.FILE_NAME, right.source().name())))
        .orElse(exitSign(reply));
  }

  public void report(Interview interview) {
    Set<Stage> noted = EnumSet.noneOf(Stage.class);
    for (Said each : said) {
      Reply reply = each.sample().reply();
      if (noted.add(each.phase())) {
        interview.note(
            ("announces " + Mistakes.name(each.phase()) + " as in ")
                + (headline(each.sample().right(), reply) + ", with " + exitSign(reply)));
      }
      if (reply.threw()) {
        interview.remark(Remark.EXCEPTION);
      } else if (reply.exitCode() == 0) {
        interview.remark(Remark.EXIT_0);
      }
    }
    if (!refused.isEmpty()) {
      interview.note("fails on " + Wording.count(refused.size(), "valid program"));
    }
  }
}
