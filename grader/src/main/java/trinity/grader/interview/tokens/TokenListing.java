package trinity.grader.interview.tokens;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trinity.core.CommonCode;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.interview.Counting;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Place;
import trinity.grader.interview.Reply;
import trinity.grader.interview.Sample;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.grader.suite.Remark;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Symptom;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/** Judges a team's list of tokens: each kind and value, in order, and then each place. */
public final class TokenListing implements Listing {
  /** A team that fails on one token fails its whole program, which is then asked in halves. */
  private static final int TOKENS_IN_A_PROBE = 10;

  private final TokenLayout layout;
  private final Wordings wordings;
  private Counting counting = Counting.EXACT;

  private TokenListing(TokenLayout layout, Wordings wordings) {
    this.layout = layout;
    this.wordings = wordings;
  }

  public static Listing learn(Interview interview, Numerals numerals)
      throws IOException, InterruptedException {
    List<Sample> answers = new ArrayList<>();
    for (String program : TokenLayout.NAMES) {
      Optional.ofNullable(interview.ask(interview.rightAnswer(program, "")))
          .ifPresent(answers::add);
    }
    // A list beside a wrong message still shows the layout, if there is no better.
    List<Sample> shown = answers.stream().filter(TokenListing::showsEachNameApart).toList();
    List<Sample> names =
        shown.stream().anyMatch(interview::accepts)
            ? shown.stream().filter(interview::accepts).toList()
            : shown;
    if (names.isEmpty()) {
      Stream<Sample> accepted = interview.samples().stream().filter(interview::accepts);
      return accepted.map(each -> each.reply().both()).distinct().count() > 1
          ? withoutNames(interview)
          : Listing.absent(interview, Text.of("a list of tokens"));
    }
    TokenLayout layout = new TokenLayout(names, interview.corrections());
    Sample model = names.get(0);
    Token name = model.right().tokens().get(0);
    Entry entry =
        layout.entries(model.reply()).stream()
            .filter(each -> Texts.wordsOf(each.rest()).containsAll(Texts.wordsOf(name.text())))
            .findFirst()
            .orElse(null);
    if (entry == null) {
      return withoutPlaces(interview, model);
    }
    interview.note("writes a name as " + model.quote(entry.text()));
    TokenListing listing = new TokenListing(layout, new Wordings(name, entry, numerals));
    listing.askEveryToken(interview);
    listing.learnFrom(interview);
    return listing;
  }

  /** A lexer that lets a name run on over blanks shows several as one. */
  private static boolean showsEachNameApart(Sample sample) {
    List<Mention> names = Mention.allIn(sample, sample.reply().both());
    // A line end may be a token too.
    return names.size()
            == sample.right().tokens().stream().filter(token -> !token.text().isBlank()).count()
        && IntStream.range(1, names.size())
            .allMatch(
                at ->
                    names.get(at).index() > names.get(at - 1).lastIndex() + 1
                        || names.get(at).atoms().get(names.get(at).index()).startsLine());
  }

  /** Its layout cannot be learnt, but anyone can see that a name is missing. */
  private static Listing withoutNames(Interview interview) {
    Listing unknown =
        Listing.notLearnt(
            interview, Text.of("its list of tokens does not show the names of a program"));
    return sample ->
        sample.right().tokens().stream()
            .filter(token -> token.kind().role() == TokenKind.Role.NAME)
            .filter(
                name ->
                    !sample
                        .reply()
                        .both()
                        .toLowerCase(Locale.ROOT)
                        .contains(name.text().toLowerCase(Locale.ROOT)))
            .map(
                name ->
                    sample
                        .right()
                        .wrongAt(
                            name,
                            Text.of(
                                "the list does not show the name %s", sample.right().quote(name))))
            .findFirst()
            .orElseGet(() -> unknown.judge(sample));
  }

  private static Listing withoutPlaces(Interview interview, Sample model) {
    if (model.reply().both().chars().filter(Character::isDigit).count()
        >= model.right().tokens().size()) {
      return Listing.notLearnt(interview, Text.of("no line can be read in its list of tokens"));
    }
    Text reason = Text.of("the tokens are listed without their places");
    interview.note(reason.toString());
    return sample -> Judgement.of(Verdict.WRONG, reason).showing(Symptom.MISPLACED);
  }

  private void askEveryToken(Interview interview) throws IOException, InterruptedException {
    Script script = interview.script();
    List<String> tokens = new ArrayList<>(List.of(Script.NUMBER_PREFIX + "1"));
    script.list("string").forEach(frame -> tokens.add(Script.fill(frame, Script.NAME_PREFIX)));
    tokens.addAll(script.list("spellings"));
    tokens.addAll(script.spellings());
    Deque<List<String>> groups = new ArrayDeque<>();
    for (int at = 0; at < tokens.size(); at += TOKENS_IN_A_PROBE) {
      groups.add(tokens.subList(at, Math.min(tokens.size(), at + TOKENS_IN_A_PROBE)));
    }
    while (!groups.isEmpty()) {
      List<String> group = groups.remove();
      Sample sample =
          interview.ask(
              interview.rightAnswer("zqa  " + String.join("  zqb  ", group) + "  zqc", ""));
      boolean hangs = sample == null || sample.reply().wasStopped();
      if (!hangs && group.size() > 1 && aligned(requireNonNull(sample), interview).isEmpty()) {
        groups.add(group.subList(0, group.size() / 2));
        groups.add(group.subList(group.size() / 2, group.size()));
      }
    }
  }

  /** One entry for each token; none if the answer has not just that. */
  private List<Entry> aligned(Sample sample, Interview interview) {
    List<Entry> entries = interview.accepts(sample) ? layout.entries(sample.reply()) : List.of();
    return wordings.areAligned(sample.right().tokens(), entries) ? entries : List.of();
  }

  private void learnFrom(Interview interview) {
    List<Map.Entry<Place, Place>> places = new ArrayList<>();
    for (Sample sample : interview.samples()) {
      List<Entry> entries = aligned(sample, interview);
      for (int at = 0; at < entries.size(); at++) {
        Token token = sample.right().tokens().get(at);
        wordings.learn(token, entries.get(at));
        places.add(Map.entry(entries.get(at).place(), Place.of(token.source(), token.start())));
      }
    }
    counting = Counting.learn(places, Counting.EXACT, interview.corrections());
    interview.note("has entries for " + wordings.size() + " of the keywords and signs");
    if (!counting.equals(Counting.EXACT)) {
      interview.remark(Remark.OFFSET);
    }
    if (!places.isEmpty() && places.stream().noneMatch(pair -> pair.getKey().hasColumn())) {
      interview.remark(Remark.NO_COLUMNS);
    }
    if (interview.samples().stream()
            .filter(each -> !each.isValid() && tokensIn(each).size() > 1)
            .count()
        > interview.samples().stream().filter(each -> !each.isValid()).count() / 2) {
      interview.remark(Remark.TOKENS_BESIDE_ERRORS);
    }
  }

  private List<Entry> tokensIn(Sample sample) {
    return layout.entries(sample.reply()).stream()
        .filter(entry -> wordings.isToken(entry, sample))
        .toList();
  }

  @Override
  public Reply withoutTokens(Sample sample) {
    String list = "\n" + layout.listIn(sample.reply()) + "\n";
    StringBuilder rest = new StringBuilder();
    int kept = 0;
    for (Entry entry : tokensIn(sample)) {
      int start = list.indexOf("\n" + entry.text() + "\n", kept);
      rest.append(list, kept, start);
      kept = start + 1 + entry.text().length();
    }
    return sample.reply().withStream(layout.isOnStandardError(), rest + list.substring(kept));
  }

  @Override
  public Judgement judge(Sample sample) {
    return judge(sample, sample.right().tokens(), layout.entries(sample.reply()));
  }

  /** Tokens beside errors need not be there, but must be right where recovery is plain. */
  @Override
  public Judgement judgeBeforeFailure(Sample sample) {
    RightAnswer right = sample.right();
    boolean isPlain =
        right.errors().stream()
            .allMatch(
                error ->
                    error.code() == CommonCode.UNEXPECTED_CHARACTER
                        && right.source().text(error.span()).matches("[!-~&&[^\"']]"));
    List<Entry> entries = tokensIn(sample);
    List<Token> tokens = right.tokens().subList(0, Math.min(entries.size(), right.tokens().size()));
    return isPlain ? judge(sample, tokens, entries) : Judgement.PASS;
  }

  private Judgement judge(Sample sample, List<Token> tokens, List<Entry> entries) {
    Map<String, Token> firstOfWording = new HashMap<>();
    for (int at = 0; at < Math.min(tokens.size(), entries.size()); at++) {
      Token token = tokens.get(at);
      Entry entry = entries.get(at);
      Entry next = at + 1 < entries.size() ? entries.get(at + 1) : null;
      String after = next == null ? layout.listIn(sample.reply()) : next.skipped();
      if (entries.size() > tokens.size() && next != null && isInside(entry, next, token)) {
        return split(sample, token);
      } else if (!wordings.shows(entry, token, after, tokens.size() == entries.size())) {
        // Any entry passes for a token of unknown wording, so its split shows only at the next one.
        boolean followsASplit =
            entries.size() > tokens.size() && at > 0 && wordings.mayBeSplit(tokens.get(at - 1));
        return followsASplit ? split(sample, tokens.get(at - 1)) : mismatch(sample, token, entry);
      }
      Token first =
          Wordings.isFixed(token) ? firstOfWording.putIfAbsent(entry.wording(), token) : null;
      if (first != null && areUnlike(first, token)) {
        RightAnswer right = sample.right();
        return right.wrongAt(
            token, Text.of("%s and %s are listed alike", right.quote(first), right.quote(token)));
      }
    }
    if (entries.size() < tokens.size()) {
      Token missing = tokens.get(entries.size());
      return sample
          .right()
          .wrongAt(missing, Text.of("the list has no entry for %s", sample.right().quote(missing)));
    } else if (entries.size() > tokens.size()) {
      return Judgement.of(
          Verdict.WRONG,
          Text.of(
              "no more tokens are due, but the list has %s",
              sample.quote(entries.get(tokens.size()).text())));
    }
    Judgement exactly = judgePlaces(sample, entries, Counting.EXACT);
    return exactly.passed() ? exactly : judgePlaces(sample, entries, counting);
  }

  private static Judgement split(Sample sample, Token token) {
    return sample
        .right()
        .wrongAt(token, Text.of("%s is read as several tokens", sample.right().quote(token)));
  }

  /** Whether the next entry starts before the token that this one stands for has ended. */
  private static boolean isInside(Entry entry, Entry next, Token token) {
    int distance = next.place().column() - entry.place().column();
    return entry.place().hasColumn()
        && entry.place().line() == next.place().line()
        && distance > 0
        && distance < token.text().length();
  }

  /** Two spellings of one token need no words of their own. */
  private static boolean areUnlike(Token one, Token other) {
    return one.kind() != other.kind()
        || (one.kind().role().variesInText() && !one.text().equals(other.text()));
  }

  private Judgement mismatch(Sample sample, Token token, Entry entry) {
    String other = wordings.spelling(entry, token);
    String due = sample.right().quote(token);
    Text reason = Text.of("%s is due, but the list has %s", due, sample.quote(entry.text()));
    if (wordings.isNameEntry(entry, token.text())) {
      reason = Text.of("%s is read as a name", due);
    } else if (other != null && entry.place().isAt(token.source(), token.start())) {
      reason =
          token.text().startsWith(other)
              ? Text.of("%s is cut short at %s", due, Wording.quote(other))
              : Text.of("%s is listed as %s", due, Wording.quote(other));
    }
    return sample.right().wrongAt(token, reason);
  }

  private static Judgement judgePlaces(Sample sample, List<Entry> entries, Counting counting) {
    RightAnswer right = sample.right();
    for (int at = 0; at < entries.size(); at++) {
      Token token = right.tokens().get(at);
      Place written = entries.get(at).place();
      if (!counting.meant(written).isAt(right.source(), token.start())) {
        return right
            .wrongAt(
                token,
                Text.of(
                    "%s is at %s, but is listed at %s",
                    right.quote(token),
                    Place.of(right.source(), token.start()).inWords(),
                    counting.describe(written, written.isAt(right.source(), token.start()))))
            .showing(Symptom.MISPLACED);
      }
    }
    return Judgement.PASS;
  }
}
