package trinity.grader.interview.trees;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Atoms.Atom;
import trinity.grader.interview.Literals;
import trinity.grader.interview.Sample;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.grader.verdict.Texts;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/**
 * How a team prints the leaves of a tree. Its own words and numbers, such as a position or "part
 * 1", are told from the program's by what stands before them on their line.
 */
final class Leaves {
  /**
   * Something that an answer shows: a leaf, or a label.
   *
   * @param label null for a leaf
   * @param isSure whether it can be nothing else, so that it must be accounted for
   */
  record Item(int start, TreeEvent.Sort sort, String text, @Nullable Label label, boolean isSure) {}

  /** How many atoms before a leaf may tell what it is. */
  static final int LONGEST_LEAD = 12;

  /** A minus sign that the team has folded into its number. */
  private static final Label FOLDED_SIGN =
      new Label(
          Set.of(new Construct("Unary", "-", "", false)),
          TreeEvent.Sort.OPEN,
          List.of("-"),
          Set.of(),
          Set.of(),
          false);

  /** Nothing but quotes, blanks and escapes, so that it would be found anywhere. */
  private static final Pattern BARE_STRING = Pattern.compile("(?:[\"'\\s]|\\\\.)*+");

  private final Map<TreeEvent.Sort, Set<String>> leads = new EnumMap<>(TreeEvent.Sort.class);
  private final Set<String> leadsOfOwnNumbers = new HashSet<>();
  private final Set<String> ownWords = new HashSet<>();
  private final Echoes echoes;
  private boolean quotesStrings;
  private Numerals numerals;

  Leaves(List<TreeSample> samples, Numerals numerals) {
    this.numerals = numerals;
    echoes = new Echoes(samples);
    for (TreeSample sample : samples) {
      Atoms atoms = sample.atoms();
      boolean hasDeclarations =
          sample.events().stream().anyMatch(event -> event.sort() == TreeEvent.Sort.FREE);
      for (int at = 0; at < atoms.size(); at++) {
        TreeEvent leaf = sample.leaves().get(at);
        if (leaf != null) {
          learnLeaf(leaf, atoms, at);
        } else if (!atoms.continuesName(at) && !isDecimals(atoms, at)) {
          learnOwn(atoms, at, hasDeclarations);
        }
      }
    }
  }

  /** The sizes in a declaration are the program's numbers, though no leaves. */
  private void learnOwn(Atoms atoms, int at, boolean hasDeclarations) {
    Atom atom = atoms.get(at);
    if (atom.isWord() && !Script.isLeaf(atom.text())) {
      ownWords.add(requireNonNull(atoms.nameAt(at)));
    } else if (atom.isDigits() && !hasDeclarations && !Script.isLeaf(atom.text())) {
      leadsOfOwnNumbers.add(lead(atoms, at));
    }
  }

  private void learnLeaf(TreeEvent leaf, Atoms atoms, int at) {
    leads.computeIfAbsent(leaf.sort(), sort -> new HashSet<>()).add(lead(atoms, at));
    if (leaf.sort() == TreeEvent.Sort.NUMBER) {
      numerals = numerals.printingWholeAs(requireNonNull(atoms.numberAt(at)));
    } else if (leaf.sort() == TreeEvent.Sort.STRING) {
      quotesStrings =
          atoms.get(at).isGlued() && Literals.isQuoting(atoms.get(at - 1).text().charAt(0));
    }
  }

  private static boolean isDecimals(Atoms atoms, int at) {
    return at > 1
        && atoms.get(at).isGlued()
        && atoms.get(at - 1).text().equals(".")
        && atoms.get(at - 2).isDigits();
  }

  /** The last word or number before an atom on its line, with the symbols between, less quotes. */
  static String lead(Atoms atoms, int index) {
    StringBuilder lead = new StringBuilder();
    for (int at = index; !atoms.get(at).startsLine() && index - at < LONGEST_LEAD; at--) {
      Atom atom = atoms.get(at - 1);
      if (!Literals.isQuoting(atom.text().charAt(0))) {
        lead.insert(0, atom.shape());
      }
      if (!atom.isSymbol()) {
        return atom.isWord() && Script.isLeaf(atom.text()) ? "" : lead.toString();
      }
    }
    return "";
  }

  Numerals numerals() {
    return numerals;
  }

  /** Whether an answer has a word that no probe drew. */
  boolean hasNewWords(Atoms atoms, Sample sample) {
    return !Texts.wordsOf(String.join(" ", ownWords)).containsAll(sample.ownWordsOf(atoms.text()));
  }

  /** The leaves and the labels of an answer, in order. */
  List<Item> read(Atoms atoms, RightAnswer right, List<TreeEvent> events, List<Label> labels) {
    Map<String, List<Label>> byStart =
        labels.stream().collect(Collectors.groupingBy(label -> label.phrase().get(0)));
    Set<String> names = new HashSet<>();
    right.tokens().stream()
        .filter(token -> token.kind().role() == TokenKind.Role.NAME)
        .map(token -> Atoms.bareName(token.text()))
        .forEach(name -> names.addAll(List.of(name, name.toLowerCase(Locale.ROOT))));
    Deque<String> strings = new ArrayDeque<>();
    Set<String> punctuation = new LinkedHashSet<>();
    for (TreeEvent event : events) {
      if (event.sort() == TreeEvent.Sort.STRING && !BARE_STRING.matcher(event.text()).matches()) {
        (event.isPunctuation() ? punctuation : strings).add(event.text());
      }
    }
    List<Item> items = new ArrayList<>();
    BitSet doubtful = new BitSet();
    for (int at = 0; at < atoms.size(); ) {
      int start = atoms.get(at).start();
      int end = strings.isEmpty() ? at : afterString(atoms, at, strings.element());
      if (end > at) {
        items.add(new Item(start, TreeEvent.Sort.STRING, strings.remove(), null, true));
        at = end;
        continue;
      }
      // What looks like a string of punctuation may be labels instead, so it is read both ways.
      for (String string : punctuation) {
        end = afterString(atoms, at, string);
        if (end > at) {
          items.add(new Item(start, TreeEvent.Sort.STRING, string, null, false));
          doubtful.set(start, atoms.get(end - 1).end());
        }
      }
      end = afterNumber(atoms, at, items);
      at = end > at ? end : afterWord(atoms, at, names, byStart, items);
    }
    Set<Integer> repeated = echoes.in(atoms, items);
    items.replaceAll(
        item ->
            (item.sort() == TreeEvent.Sort.NAME && repeated.contains(item.start()))
                    || (item.sort() != TreeEvent.Sort.STRING && doubtful.get(item.start()))
                ? new Item(item.start(), item.sort(), item.text(), item.label(), false)
                : item);
    return items;
  }

  /** Whether a string reads just as another token does, for a team with no word for strings. */
  boolean mayConfuseStrings(RightAnswer right) {
    Set<String> texts = right.tokens().stream().map(Token::text).collect(Collectors.toSet());
    Set<String> known = leads.getOrDefault(TreeEvent.Sort.STRING, Set.of());
    return (known.size() > 1 || known.contains(""))
        && texts.stream()
            .filter(text -> text.length() > 2 && text.startsWith("\""))
            .anyMatch(text -> texts.contains(Literals.contentOf(text).strip()));
  }

  /** A name that is also a word of the team's own may be either. */
  private int afterWord(
      Atoms atoms, int at, Set<String> names, Map<String, List<Label>> labels, List<Item> items) {
    Atom atom = atoms.get(at);
    String name = atoms.continuesName(at) ? "" : requireNonNullElse(atoms.nameAt(at), "");
    boolean isName = names.contains(name);
    boolean isEscape = atom.isGlued() && atoms.get(at - 1).text().equals("\\");
    if (isName && !isEscape && !ownWords.contains(name)) {
      items.add(new Item(atom.start(), TreeEvent.Sort.NAME, name, null, true));
      return atoms.indexAt(atom.start() + name.length());
    }
    for (Label label : labels.getOrDefault(atom.text(), List.of())) {
      if (label.isAt(atoms, at)) {
        items.add(new Item(atom.start(), label.sort(), "", label, label.isExact() && !isName));
      }
    }
    if (isName) {
      items.add(new Item(atom.start(), TreeEvent.Sort.NAME, name, null, false));
    }
    return at + 1;
  }

  /** The index of the atom after a string of the program; {@code at} if it does not stand there. */
  private int afterString(Atoms atoms, int at, String string) {
    Atom atom = atoms.get(at);
    Set<String> known = leads.getOrDefault(TreeEvent.Sort.STRING, Set.of());
    if (atoms.continuesName(at) || (quotesStrings && !Literals.isQuoting(atom.text().charAt(0)))) {
      return at;
    }
    int offset = Literals.match(Literals.contentOf(string), atoms.text(), atom.start());
    int end = offset < 0 ? at : atoms.indexAt(offset);
    boolean isWhole =
        end > at
            && (end == atoms.size() || !atoms.continuesName(end))
            && atoms.get(end - 1).end() <= offset;
    return isWhole && (known.size() != 1 || known.contains(lead(atoms, at))) ? end : at;
  }

  private int afterNumber(Atoms atoms, int at, List<Item> items) {
    boolean isPoint =
        atoms.get(at).text().equals(".")
            && (!atoms.get(at).isGlued() || !atoms.get(at - 1).text().matches("[.\\w]+"));
    String number =
        (atoms.get(at).isDigits() || isPoint) && !atoms.continuesName(at)
            ? atoms.numberAt(at)
            : null;
    if (number == null) {
      return at;
    }

    String lead = lead(atoms, at);
    boolean isLeaf = leads.getOrDefault(TreeEvent.Sort.NUMBER, Set.of()).contains(lead);
    boolean isOwn = leadsOfOwnNumbers.contains(lead);
    if (isLeaf || !isOwn) {
      if (atoms.get(at).isGlued() && atoms.get(at - 1).text().equals("-")) {
        items.add(new Item(atoms.get(at).start(), TreeEvent.Sort.OPEN, "", FOLDED_SIGN, false));
      }
      boolean isSure = isLeaf && !isOwn;
      items.add(new Item(atoms.get(at).start(), TreeEvent.Sort.NUMBER, number, null, isSure));
    }
    int end = atoms.indexAt(atoms.get(at).start() + number.length());
    return atoms.isBarePoint(end) ? end + 1 : end;
  }
}
