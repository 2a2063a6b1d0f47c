package trinity.grader.interview.tokens;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.core.CommonCode;
import trinity.core.Position;
import trinity.core.Wording;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Literals;
import trinity.grader.interview.Reply;
import trinity.grader.interview.Sample;
import trinity.grader.interview.errors.ErrorPlaces;
import trinity.grader.interview.errors.Places;
import trinity.grader.interview.tokens.TokenTemplate.Match;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Excerpt;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/** Reads a team's list of tokens by its own templates, and judges each kind, value and place. */
final class TokenListing implements Listing {
  private final TokenLayout layout;

  /** By the token's text if that is fixed, and otherwise by its kind's description. */
  private final Map<String, TokenTemplate> templates;

  private final Map<String, String> faults;
  private final Numerals numerals;

  /** An entry of the answer, with the longest readings of it. */
  private record Entry(int start, List<Match> readings) {
    int end() {
      return readings.get(0).end();
    }
  }

  TokenListing(
      TokenLayout layout,
      Map<String, TokenTemplate> templates,
      Map<String, String> faults,
      Numerals numerals) {
    this.layout = layout;
    this.templates = templates;
    this.faults = faults;
    this.numerals = numerals;
  }

  private String keyOf(Token token) {
    boolean isSpelt =
        token.kind().role() != TokenKind.Role.NAME
            && (templates.containsKey(token.text()) || faults.containsKey(token.text()));
    return isSpelt || !token.kind().role().variesInText() ? token.text() : token.kind().spelling();
  }

  private static String stringOf(Token token) {
    boolean isString = token.kind().role() == TokenKind.Role.STRING && token.text().length() > 1;
    return isString ? Literals.contentOf(token.text()) : "";
  }

  private @Nullable Entry entryAt(Atoms atoms, int start, String string) {
    List<Match> readings = new ArrayList<>();
    for (TokenTemplate template : templates.values()) {
      Match match = template.match(atoms, start, string);
      if (match != null && !readings.isEmpty() && match.end() > readings.get(0).end()) {
        readings.clear();
      }
      if (match != null && (readings.isEmpty() || match.end() == readings.get(0).end())) {
        readings.add(match);
      }
    }
    return readings.isEmpty() ? null : new Entry(start, readings);
  }

  /** The next entry, passing over symbols and the frame; null at a word that is neither. */
  private @Nullable Entry nextEntry(Atoms atoms, int from, String string) {
    for (int at = from; at < atoms.size(); at++) {
      Entry entry = entryAt(atoms, at, string);
      if (entry != null || isStray(atoms, at)) {
        return entry;
      }
    }
    return null;
  }

  private boolean isStray(Atoms atoms, int index) {
    return !layout.frame().containsAll(Texts.wordsOf(atoms.get(index).text()));
  }

  /** The line of the first word that belongs to no entry; null if there is none. */
  private @Nullable String strayLine(Atoms atoms, int from) {
    return IntStream.range(from, atoms.size())
        .filter(index -> isStray(atoms, index))
        .mapToObj(index -> Excerpt.word(atoms.text(), atoms.get(index).start()).markedLine())
        .map(line -> Wording.quote(line.strip()))
        .findFirst()
        .orElse(null);
  }

  @Override
  public Judgement judge(RightAnswer right, Reply reply) {
    return judge(right, layout.listIn(reply));
  }

  /** Tokens beside errors need not be there, but must be right where recovery is plain. */
  @Override
  public Judgement judgeBeforeFailure(RightAnswer right, Reply reply) {
    boolean isPlain =
        right.errors().stream()
            .allMatch(
                error ->
                    error.code() == CommonCode.UNEXPECTED_CHARACTER
                        && right.source().text(error.span()).matches("[!-~&&[^\"']]"));
    Atoms atoms = new Atoms(layout.listIn(reply));
    String entries =
        listedIn(atoms, right).stream()
            .map(
                entry ->
                    atoms
                        .text()
                        .substring(
                            atoms.get(entry.start()).start(), atoms.get(entry.end() - 1).end()))
            .collect(Collectors.joining("\n"));
    Judgement judgement = isPlain ? judge(right, entries) : Judgement.PASS;
    return judgement.verdict() == Verdict.WRONG ? judgement : Judgement.PASS;
  }

  private Judgement judge(RightAnswer right, String list) {
    Atoms atoms = new Atoms(list);
    Judgement exactly = judge(right, atoms, 0, 0);
    return exactly.passed() || (layout.lineOffset() == 0 && layout.columnOffset() == 0)
        ? exactly
        : judge(right, atoms, layout.lineOffset(), layout.columnOffset());
  }

  private Judgement judge(RightAnswer right, Atoms atoms, int lineOffset, int columnOffset) {
    boolean mayStopEarly = right.failed() != null;
    Map<List<TokenTemplate.Piece>, Token> firstOfEntry = new HashMap<>();
    int at = 0;
    for (Token token : right.tokens()) {
      String name = right.quote(token);
      TokenTemplate template = templates.get(keyOf(token));
      Entry entry = nextEntry(atoms, at, stringOf(token));
      if (entry == null && mayStopEarly && strayLine(atoms, at) == null) {
        return Judgement.PASS;
      } else if (template == null) {
        String fault = faults.get(keyOf(token));
        return fault != null
            ? right.wrongAt(token, name + " " + fault)
            : right.at(
                Verdict.UNREAD, token, "the interview did not show how " + name + " is listed");
      }
      Token twin = firstOfEntry.putIfAbsent(template.pieces(), token);
      if (twin != null && areConfused(twin, token, template)) {
        return right.wrongAt(token, right.quote(twin) + " and " + name + " are listed alike");
      }
      Match match = entry == null ? null : readingOf(token, template, entry);
      if (entry == null || match == null) {
        return mismatch(right, token, atoms, at, entry);
      }
      int column = match.column() < 0 ? 0 : match.column() - columnOffset;
      Places.Place place = new Places.Place(match.line() - lineOffset, column);
      if ((match.column() >= 0 && column < 1)
          || !ErrorPlaces.isAt(place, right.source(), token.start())) {
        Position due = right.source().position(token);
        return right.wrongAt(
            token,
            name
                + " is at "
                + new Places.Place(due.line(), due.column())
                + ", but is listed at "
                + place);
      }
      at = entry.end();
    }
    return extra(atoms, at);
  }

  /** Two spellings of one token, and two values that are shown, need no words of their own. */
  private static boolean areConfused(Token one, Token other, TokenTemplate template) {
    return !template.has(TokenTemplate.Slot.VALUE)
        && (one.kind() != other.kind()
            || (one.kind().role().variesInText() && !one.text().equals(other.text())));
  }

  private @Nullable Match readingOf(Token token, TokenTemplate template, Entry entry) {
    // Whether `3.0` is whole or a fraction is the team's own affair.
    boolean isNumber = token.kind().role() == TokenKind.Role.NUMBER;
    return entry.readings().stream()
        .filter(
            match ->
                isNumber
                    ? match.template().kind() == token.kind()
                    : match.template().equals(template))
        .filter(match -> hasValueOf(token, match))
        .findFirst()
        .orElse(null);
  }

  private boolean hasValueOf(Token token, Match match) {
    return switch (token.kind().role()) {
      case NAME ->
          match.value().equals(token.text())
              || match.value().equals(token.text().toLowerCase(Locale.ROOT));
      case NUMBER -> numerals.same(token.text(), match.value());
      default -> true;
    };
  }

  private Judgement mismatch(
      RightAnswer right, Token token, Atoms atoms, int at, @Nullable Entry entry) {
    String name = right.quote(token);
    if (entry != null) {
      return right.wrongAt(token, name + " is due, but the list has " + describe(entry));
    }
    String stray = strayLine(atoms, at);
    if (stray == null) {
      return right.wrongAt(token, "the list ends before " + name);
    }
    // An entry has numbers, for its place. Anything else may be a message of the team's own.
    return right.at(
        stray.matches(".*[0-9].*") ? Verdict.WRONG : Verdict.UNREAD,
        token,
        name + " is due, but the list has " + stray);
  }

  private Judgement extra(Atoms atoms, int at) {
    Entry entry = nextEntry(atoms, at, "");
    String stray = strayLine(atoms, at);
    if (entry != null) {
      return Judgement.of(Verdict.WRONG, "after the last token, the list has " + describe(entry));
    }
    return stray == null
        ? Judgement.PASS
        : Judgement.of(Verdict.UNREAD, "after the last token, the list has " + stray);
  }

  private static String describe(Entry entry) {
    Match match = entry.readings().get(0);
    return match.template().kind().describe()
        + (match.value().isEmpty() ? "" : ", " + Wording.quote(match.value()));
  }

  /** How many entries an answer has. */
  int countIn(Sample sample) {
    return entriesIn(new Atoms(layout.listIn(sample.reply())), sample.right()).size();
  }

  private List<Entry> entriesIn(Atoms atoms, RightAnswer right) {
    Deque<String> strings = new ArrayDeque<>();
    right.tokens().stream()
        .filter(
            token ->
                !keyOf(token).equals(token.text()) && token.kind().role() == TokenKind.Role.STRING)
        .forEach(token -> strings.add(stringOf(token)));
    List<Entry> entries = new ArrayList<>();
    for (int at = 0; at < atoms.size(); ) {
      Entry entry = entryAt(atoms, at, requireNonNullElse(strings.peek(), ""));
      if (entry != null) {
        entries.add(entry);
        TokenTemplate template = entry.readings().get(0).template();
        if (template.kind().role() == TokenKind.Role.STRING
            && template.has(TokenTemplate.Slot.VALUE)) {
          strings.poll();
        }
      }
      at = entry == null ? at + 1 : entry.end();
    }
    return entries;
  }

  /** The entries but for those with other words on their line, which are parts of messages. */
  private List<Entry> listedIn(Atoms atoms, RightAnswer right) {
    List<Entry> entries = entriesIn(atoms, right);
    List<Entry> listed = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      int from = i == 0 ? 0 : entries.get(i - 1).end();
      int to = i + 1 < entries.size() ? entries.get(i + 1).start() : atoms.size();
      if (!isInMessage(atoms, entries.get(i), from, to)) {
        listed.add(entries.get(i));
      }
    }
    return listed;
  }

  @Override
  public Reply withoutListing(RightAnswer right, Reply reply) {
    Atoms atoms = new Atoms(layout.listIn(reply));
    StringBuilder rest = new StringBuilder(atoms.text());
    for (Entry entry : listedIn(atoms, right)) {
      for (int at = atoms.get(entry.start()).start(); at < atoms.get(entry.end() - 1).end(); at++) {
        rest.setCharAt(at, ' ');
      }
    }
    return layout.isOnStandardError()
        ? new Reply(reply.exitCode(), reply.out(), rest.toString(), reply.failure(), reply.threw())
        : reply.withOut(rest.toString());
  }

  private boolean isInMessage(Atoms atoms, Entry entry, int from, int to) {
    for (int at = entry.start(); at > from && !atoms.get(at).startsLine(); at--) {
      if (isStray(atoms, at - 1)) {
        return true;
      }
    }
    for (int at = entry.end(); at < to && !atoms.get(at).startsLine(); at++) {
      if (isStray(atoms, at)) {
        return true;
      }
    }
    return false;
  }
}
