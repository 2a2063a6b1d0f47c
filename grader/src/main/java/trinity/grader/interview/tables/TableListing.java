package trinity.grader.interview.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.checker.Symbol;
import trinity.core.Wording;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Atoms.Atom;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Reply;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;

/**
 * Judges a team's symbol tables: each declared name must stand beside its type, in any order.
 *
 * @param words how it writes each type
 * @param forms the ways in which it sets a type beside a name; the first is that of its tables
 * @param excused the kinds of symbol that it never lists, and need not
 * @param ownWords the words of its listings, which a variable may happen to be called
 * @param isStrict whether a form needs all its words, since another mention has only some of them
 */
record TableListing(
    boolean isOnStandardError,
    List<TypeWord> words,
    List<Form> forms,
    Set<Symbol.Kind> excused,
    Set<String> ownWords,
    boolean isStrict)
    implements Listing {
  private static final Pattern WHOLE_DECIMALS = Pattern.compile("(?<=[0-9])\\.0++(?![0-9])");

  /** The interview's sizes, which stand for any size in a type and in its phrase. */
  static final Pattern SIZE = Pattern.compile("2[39]0");

  /** A type as the reference names it, and the atoms that the team writes for it. */
  record TypeWord(String type, List<String> phrase) {
    /** The type that stands from an atom on, with its sizes filled in; null if this does not. */
    @Nullable String readAt(Atoms atoms, int start) {
      if (start < 0 || start + phrase.size() > atoms.size()) {
        return null;
      }
      Map<String, String> sizes = new HashMap<>();
      for (int i = 0; i < phrase.size(); i++) {
        Atom atom = atoms.get(start + i);
        if (SIZE.matcher(phrase.get(i)).matches() && atom.isDigits()) {
          sizes.put(phrase.get(i), atom.text());
        } else if (!phrase.get(i).equals(atom.text()) && !isPlace(i, atom)) {
          return null;
        }
      }
      return SIZE.matcher(type).replaceAll(size -> sizes.getOrDefault(size.group(), "?"));
    }

    /** A size may come with its own line and column. Only a 1 can be a size that goes unsaid. */
    private boolean isPlace(int index, Atom atom) {
      return atom.isDigits() && type.contains("0") && phrase.get(index).matches("[2-9]|[0-9]{2,}");
    }
  }

  /**
   * Where a type stands from its name.
   *
   * @param step 1 if it follows the name, and -1 if it comes before
   * @param between the words that may lie between them
   * @param lineBreaks how many lines apart they are
   */
  record Form(int step, Set<String> between, int lineBreaks) {}

  /** The types that a phrase may mean, and the form in which it was found. */
  record Typing(Set<String> types, Form form) {}

  static Atoms atomsOf(Reply reply, boolean isOnStandardError) {
    return new Atoms(WHOLE_DECIMALS.matcher(reply.stream(isOnStandardError)).replaceAll(""));
  }

  /** The longest phrase of a type that ends or starts at an atom, as {@code step} says. */
  Set<String> typesAt(Atoms atoms, int at, int step) {
    Set<String> types = new TreeSet<>();
    int longest = 0;
    for (TypeWord word : words) {
      int length = word.phrase().size();
      String type = length < longest ? null : word.readAt(atoms, step > 0 ? at : at - length + 1);
      if (type != null && length > longest) {
        types.clear();
        longest = length;
      }
      Optional.ofNullable(type).ifPresent(types::add);
    }
    return types;
  }

  /** The nearest type on one side of a name, within some atoms; null if there is none. */
  @Nullable Typing nearest(Atoms atoms, int name, int step, Set<String> names, int reach) {
    Set<String> between = new HashSet<>();
    int lineBreaks = 0;
    int end = atoms.indexAt(atoms.get(name).start() + requireNonNull(atoms.nameAt(name)).length());
    int left = reach;
    for (int at = step > 0 ? end : name - 1; at >= 0 && at < atoms.size() && left > 0; at += step) {
      Atom atom = atoms.get(at);
      lineBreaks += atoms.get(step > 0 ? at : at + 1).startsLine() ? 1 : 0;
      Set<String> types = typesAt(atoms, at, step);
      if (!types.isEmpty()) {
        return new Typing(types, new Form(step, between, lineBreaks));
      }
      // Several names may share one type, as in `a, b : int`.
      boolean isListed =
          atom.isWord()
              && lineBreaks == 0
              && names.contains(fold(requireNonNull(atoms.nameAt(at))));
      left += isListed && left < 1_000 ? 2 : -1;
      if (atom.isWord() && !isListed && !atoms.continuesName(at)) {
        between.add(atom.text());
      }
    }
    return null;
  }

  static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** For each mention of each name, the types that stand beside it in a known form. */
  private Map<String, List<Typing>> read(Atoms atoms, RightAnswer right) {
    Set<String> names = namesOf(right);
    Set<List<String>> parameters =
        right.symbols().stream()
            .filter(symbol -> symbol.kind() == Symbol.Kind.PARAMETER)
            .map(symbol -> List.of(symbol.name(), symbol.type().toString()))
            .collect(Collectors.toSet());
    Map<String, List<Typing>> found = new HashMap<>();
    for (int at = 0; at < atoms.size(); at++) {
      String name = atoms.continuesName(at) ? null : atoms.nameAt(at);
      if (name != null && names.contains(fold(name))) {
        List<Typing> typings = typingsAt(atoms, at, names);
        // In a signature, a parameter has its own type on one side and the next one's on the other.
        typings.stream()
            .filter(
                typing ->
                    typing.types().stream()
                        .anyMatch(type -> parameters.contains(List.of(name, type))))
            .findFirst()
            .or(() -> typings.stream().findFirst())
            .ifPresent(found.computeIfAbsent(name, any -> new ArrayList<>())::add);
      }
    }
    found.values().removeIf(List::isEmpty);
    return found;
  }

  private List<Typing> typingsAt(Atoms atoms, int at, Set<String> names) {
    List<Typing> typings = new ArrayList<>();
    for (Form form : forms) {
      Typing typing = nearest(atoms, at, form.step(), names, TableLearner.REACH);
      if (typing != null
          && typing.form().lineBreaks() == form.lineBreaks()
          && form.between().containsAll(typing.form().between())
          && (!isStrict || form.equals(typing.form()))) {
        typings.add(new Typing(typing.types(), form));
      }
    }
    return typings;
  }

  static Set<String> namesOf(RightAnswer right) {
    return right.symbols().stream().map(symbol -> fold(symbol.name())).collect(Collectors.toSet());
  }

  @Override
  public Judgement judge(RightAnswer right, Reply reply) {
    Map<String, List<Typing>> found = read(atomsOf(reply, isOnStandardError), right);
    Map<String, Set<String>> due = new HashMap<>();
    Set<String> allTypes = new HashSet<>();
    for (Symbol<?> symbol : right.symbols()) {
      String type = symbol.kind() == Symbol.Kind.FUNCTION ? "" : symbol.type().toString();
      due.computeIfAbsent(fold(symbol.name()), any -> new HashSet<>()).add(type);
      allTypes.add(type);
    }
    for (Symbol<?> symbol : right.symbols()) {
      List<Typing> typings =
          found.getOrDefault(
              symbol.name(), found.getOrDefault(fold(symbol.name()), new ArrayList<>()));
      Judgement judgement =
          symbol.kind() == Symbol.Kind.FUNCTION
                  || (isStrict && symbol.kind() != Symbol.Kind.VARIABLE)
              ? Judgement.PASS
              : judge(
                  right, symbol, typings, requireNonNull(due.get(fold(symbol.name()))), allTypes);
      if (!judgement.passed()) {
        return judgement;
      }
    }
    return Judgement.PASS;
  }

  /** Takes the symbol's entry out of {@code typings}, so that a hidden name needs its own. */
  private Judgement judge(
      RightAnswer right,
      Symbol<?> symbol,
      List<Typing> typings,
      Set<String> due,
      Set<String> allTypes) {
    String type = symbol.type().toString();
    String name = Wording.quote(symbol.name()) + " is " + Wording.quote(type);
    boolean isPlain = !due.contains("") && !ownWords.contains(symbol.name());
    for (Typing typing : typings) {
      if (isPlain
          && typing.form().equals(forms.get(0))
          && Collections.disjoint(typing.types(), due)) {
        return right.wrongAt(
            symbol.declaration(),
            name + ", but is listed as " + Wording.quote(typing.types().iterator().next()));
      }
    }
    Typing own =
        typings.stream().filter(typing -> typing.types().contains(type)).findFirst().orElse(null);
    if (own == null) {
      boolean isKnown =
          words.stream()
              .anyMatch(
                  word ->
                      word.type().replaceAll("[0-9]+", "").equals(type.replaceAll("[0-9]+", "")));
      return excused.contains(symbol.kind())
          ? Judgement.PASS
          : right.at(
              isKnown ? Verdict.WRONG : Verdict.UNREAD,
              symbol.declaration(),
              name
                  + (isKnown
                      ? ", but is not listed so"
                      : ", and the interview did not show how that is written"));
    }
    typings.remove(own);
    String other =
        own.types().stream()
            .filter(each -> !each.equals(type) && allTypes.contains(each))
            .findFirst()
            .orElse(null);
    return other == null
        ? Judgement.PASS
        : right.wrongAt(
            symbol.declaration(),
            name + ", which is written just as " + Wording.quote(other) + " is");
  }
}
