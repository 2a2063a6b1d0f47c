package trinity.grader.interview.tokens;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.core.Position;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Atoms.Atom;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Literals;
import trinity.grader.interview.Reply;
import trinity.grader.interview.Sample;
import trinity.grader.interview.errors.Places;
import trinity.grader.interview.tokens.TokenTemplate.Piece;
import trinity.grader.interview.tokens.TokenTemplate.Slot;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/**
 * How a team lays out its list of tokens, learnt from a program of names alone. What lies between
 * two names in the answer is the end of one entry and the start of the next. Knowing those, the
 * entry of any token can be cut out from between two names.
 */
final class TokenLayout {
  /** Of unlike lengths, so that a token's length or end is not taken for its place. */
  private static final String NAMES =
      "      zqa          zqbbb     zqcc\n\n\n                zqdddd       zqe\n\n\n\n"
          + "                              zqfff\n                       zqgg";

  private final List<String> before;
  private final List<String> after;
  private final List<String> separator;
  private final Set<String> frame = new HashSet<>();
  private final List<Slot> numberSlots = new ArrayList<>();
  private final boolean isOnStandardError;
  private final @Nullable LineHeadings headings;
  private final TokenTemplate name;

  /** The number that is an offset in the file, and so no column; -1 if there is none. */
  private int offsetSlot = -1;

  private int lineOffset;
  private int columnOffset;

  /** The atoms from the first mention of a name to its last. */
  private record Mention(int from, int to) {}

  /** Thrown where an answer has no layout that can be learnt. */
  static final class Unknown extends Exception {
    private static final long serialVersionUID = 1;
    private final Verdict verdict;

    Unknown(Verdict verdict, String reason) {
      super(reason);
      this.verdict = verdict;
    }

    Listing listing() {
      return new Listing.Missing(verdict, String.valueOf(getMessage()));
    }
  }

  TokenLayout(Interview interview) throws IOException, InterruptedException, Unknown {
    Sample sample = interview.askValid(NAMES);
    sample = sample != null ? sample : interview.askValid(NAMES.replace("\n\n", "\n").strip());
    if (sample == null) {
      throw new Unknown(Verdict.WRONG, "the lexer fails even on a file of names");
    }
    List<Token> tokens = sample.right().tokens();
    isOnStandardError = !Texts.wordsOf(sample.reply().out()).contains(tokens.get(0).text());
    headings = LineHeadings.learn(sample.reply().stream(isOnStandardError), tokens);
    Atoms atoms = new Atoms(listIn(sample.reply()));
    List<Mention> mentions = mentions(atoms, tokens);
    if (mentions == null) {
      throw new Unknown(Verdict.WRONG, "the list of tokens does not show the names, in order");
    }
    int head = mentions.get(0).from();
    int tail = mentions.get(mentions.size() - 1).to();
    int gapStart = mentions.get(0).to();
    List<String> gap = atoms.shapes(gapStart, mentions.get(1).from());
    int shared = commonStart(gap, atoms.shapes(tail, atoms.size()));
    int next = gap.size() - commonStart(reversed(gap), reversed(atoms.shapes(0, head)));
    if (next < shared) {
      // A banner ends, or a closing line starts, as an entry does. Entries tend to start lines.
      next =
          IntStream.rangeClosed(next, shared)
              .filter(i -> atoms.get(gapStart + i).startsLine())
              .findFirst()
              .orElse(next);
      shared = next;
    }
    after = gap.subList(0, shared);
    separator = gap.subList(shared, next);
    before = gap.subList(next, gap.size());
    frame.addAll(Texts.wordsOf(atoms.show(0, head - before.size())));
    frame.addAll(Texts.wordsOf(atoms.show(tail + after.size(), atoms.size())));
    frame.addAll(Texts.wordsOf(String.join(" ", separator)));
    name = learnName(sample.right(), atoms, mentions);
  }

  private static @Nullable List<Mention> mentions(Atoms atoms, List<Token> names) {
    List<Mention> mentions = new ArrayList<>();
    int end = 0;
    for (Token token : names) {
      List<Integer> found = atoms.indicesOf(token.text());
      if (found.isEmpty() || found.get(0) < end) {
        return null;
      }
      end = found.get(found.size() - 1) + 1;
      mentions.add(new Mention(found.get(0), end));
    }
    return mentions;
  }

  private static int commonStart(List<String> one, List<String> other) {
    int common = 0;
    while (common < Math.min(one.size(), other.size())
        && one.get(common).equals(other.get(common))) {
      common++;
    }
    return common;
  }

  private static List<String> reversed(List<String> list) {
    List<String> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }

  private TokenTemplate learnName(RightAnswer right, Atoms atoms, List<Mention> mentions)
      throws Unknown {
    List<List<Integer>> numbers = new ArrayList<>();
    List<Atom> entry = List.of();
    for (Mention mention : mentions) {
      entry =
          atoms.between(
              Math.max(0, mention.from() - before.size()),
              Math.min(atoms.size(), mention.to() + after.size()));
      numbers.add(numbersIn(entry));
    }
    int count = numbers.get(0).size();
    if (numbers.stream().anyMatch(each -> each.size() != count)) {
      throw new Unknown(Verdict.UNREAD, "the entries of the list of tokens follow no one pattern");
    }
    List<Position> places = right.tokens().stream().map(right.source()::position).toList();
    for (int slot = 0; slot < count; slot++) {
      int index = slot;
      boolean varies = numbers.stream().map(each -> each.get(index)).distinct().count() > 1;
      numberSlots.add(varies ? Slot.OTHER_NUMBER : Slot.FIXED);
      if (!Places.speaksOfColumns(atoms.text())
          && IntStream.range(0, numbers.size())
              .allMatch(i -> numbers.get(i).get(index) == right.tokens().get(i).start())) {
        offsetSlot = slot;
      }
    }
    columnOffset = claim(Slot.COLUMN, numbers, places.stream().map(Position::column).toList());
    lineOffset = claim(Slot.LINE, numbers, places.stream().map(Position::line).toList());
    if (!numberSlots.contains(Slot.LINE)) {
      throw numberSlots.stream().allMatch(slot -> slot == Slot.FIXED)
          ? new Unknown(Verdict.WRONG, "the tokens are listed without their places")
          : new Unknown(Verdict.UNREAD, "no line can be read in the entry of a token");
    }
    return template(right, right.tokens().get(right.tokens().size() - 1), entry);
  }

  private static List<Integer> numbersIn(List<Atom> entry) {
    return entry.stream()
        .filter(Atom::isDigits)
        .map(atom -> atom.text().length() < 10 ? Integer.parseInt(atom.text()) : -1)
        .toList();
  }

  /**
   * Gives a role to the number that agrees best with the right values, and returns its offset. The
   * three names of the first line are enough, so a team that counts wrongly is still read.
   */
  private int claim(Slot role, List<List<Integer>> numbers, List<Integer> right) {
    long most = 2;
    int bestSlot = -1;
    int bestOffset = 0;
    for (int offset : new int[] {0, -1, 1}) {
      for (int slot = 0; slot < numberSlots.size(); slot++) {
        int index = slot;
        long agreeing =
            IntStream.range(0, right.size())
                .filter(i -> numbers.get(i).get(index) == right.get(i) + offset)
                .count();
        if (agreeing > most && numberSlots.get(slot) != Slot.COLUMN && slot != offsetSlot) {
          most = agreeing;
          bestSlot = slot;
          bestOffset = offset;
        }
      }
    }
    if (bestSlot >= 0) {
      numberSlots.set(bestSlot, role);
    } else if (role == Slot.COLUMN && isColumnWrong(numbers)) {
      numberSlots.set(numberSlots.lastIndexOf(Slot.OTHER_NUMBER), role);
    }
    return bestOffset;
  }

  /** Two numbers that vary, where only the line is right, are a line and a wrong column. */
  private boolean isColumnWrong(List<List<Integer>> numbers) {
    int slot = numberSlots.lastIndexOf(Slot.OTHER_NUMBER);
    return Collections.frequency(numberSlots, Slot.OTHER_NUMBER) == 2
        && slot != offsetSlot
        && numbers.get(1).get(slot) > numbers.get(0).get(slot) + 1;
  }

  /** The entry of each token that stands between two names; null if they cannot be cut out. */
  @Nullable List<List<Atom>> entries(Sample sample) {
    List<Token> tokens = sample.right().tokens();
    Atoms atoms = new Atoms(listIn(sample.reply()));
    List<Mention> mentions =
        mentions(
            atoms,
            IntStream.range(0, tokens.size() / 2 + 1).mapToObj(i -> tokens.get(2 * i)).toList());
    List<List<Atom>> entries = new ArrayList<>();
    for (int i = 1; mentions != null && i < mentions.size(); i++) {
      int from = mentions.get(i - 1).to() + after.size();
      int to = mentions.get(i).from() - before.size();
      if (from > to || !atoms.shapes(to, to + before.size()).equals(before)) {
        return null;
      }
      from = Math.min(to, from + separator.size());
      entries.add(atoms.between(from, Math.max(from, to - separator.size())));
    }
    return mentions == null ? null : entries;
  }

  /** Makes a template of a token's entry. One of a name, number or string has a slot for it. */
  TokenTemplate template(RightAnswer right, Token token, List<Atom> entry) {
    List<Piece> pieces = new ArrayList<>();
    List<Atom> numbers = new ArrayList<>();
    boolean isString = token.kind().role() == TokenKind.Role.STRING;
    String value = isString ? token.text().replace("\"", "") : token.text().replace(".5", "");
    for (int i = 0; i < entry.size(); i++) {
      Atom atom = entry.get(i);
      if (token.kind().role().variesInText()
          && !atom.isSymbol()
          && atom.text().equalsIgnoreCase(value)) {
        boolean startsLine = atom.startsLine();
        while (isString && !pieces.isEmpty() && isQuote(pieces.get(pieces.size() - 1).text())) {
          startsLine = pieces.remove(pieces.size() - 1).startsLine();
        }
        pieces.add(new Piece(Slot.VALUE, "", startsLine));
        i = lastAtomOfValue(entry, i, isString);
      } else {
        pieces.add(Piece.of(Slot.FIXED, atom));
        numbers.addAll(atom.isDigits() ? List.of(atom) : List.of());
      }
    }
    Iterator<Slot> slots = slotsOf(numbersIn(numbers), right.source().position(token)).iterator();
    pieces.replaceAll(
        piece -> {
          Slot slot = piece.text().matches("[0-9]+") ? slots.next() : Slot.FIXED;
          return slot == Slot.FIXED ? piece : new Piece(slot, "", piece.startsLine());
        });
    return new TokenTemplate(token.kind(), pieces);
  }

  private static boolean isQuote(String text) {
    return text.length() == 1 && Literals.isQuoting(text.charAt(0));
  }

  /** A string takes its closing quotes, and a number its decimals. */
  private static int lastAtomOfValue(List<Atom> entry, int first, boolean isString) {
    int last = first;
    while (isString && last + 1 < entry.size() && isQuote(entry.get(last + 1).text())) {
      last++;
    }
    boolean hasDecimals =
        entry.get(first).isDigits()
            && last + 2 < entry.size()
            && entry.get(last + 1).text().equals(".")
            && entry.get(last + 2).text().matches("5?0*");
    return hasDecimals ? last + 2 : last;
  }

  /** As in a name's entry, unless this kind has its place somewhere else. */
  private List<Slot> slotsOf(List<Integer> numbers, Position place) {
    int line = numbers.indexOf(place.line() + lineOffset);
    int column = numbers.indexOf(place.column() + columnOffset);
    boolean isSwapped =
        line >= 0
            && line == numberSlots.indexOf(Slot.COLUMN)
            && column == numberSlots.indexOf(Slot.LINE);
    if (numbers.size() == numberSlots.size() && !isSwapped) {
      return numberSlots;
    }
    return IntStream.range(0, numbers.size())
        .mapToObj(i -> i == line ? Slot.LINE : i == column ? Slot.COLUMN : Slot.OTHER_NUMBER)
        .toList();
  }

  /** The text that holds a reply's tokens, each with its line. */
  String listIn(Reply reply) {
    String list = reply.stream(isOnStandardError);
    return headings == null ? list : headings.spread(list);
  }

  TokenTemplate name() {
    return name;
  }

  /** The words that are printed around the entries, whatever the program. */
  Set<String> frame() {
    return frame;
  }

  boolean isOnStandardError() {
    return isOnStandardError;
  }

  int lineOffset() {
    return lineOffset;
  }

  int columnOffset() {
    return columnOffset;
  }
}
