package trinity.grader.interview.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.checker.Symbol;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Atoms.Atom;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Reply;
import trinity.grader.interview.Sample;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;

/** Judges a team's symbol tables: each declared name must stand beside its type, in any order. */
final class TableListing implements Listing {
  /** How many atoms a type may lie from its name, besides the other names that share it. */
  static final int REACH = 40;

  private static final int MOST_NAMES_OF_A_TYPE = 500;
  private static final Pattern WHOLE_DECIMALS = Pattern.compile("(?<=[0-9])\\.0++(?![0-9])");

  /**
   * Where a type stands from its name.
   *
   * @param step 1 if it follows the name, and -1 if it comes before
   * @param between the words that may lie between them
   * @param lineBreaks how many lines apart they are
   */
  record Form(int step, Set<String> between, int lineBreaks) {}

  /** The types that a phrase may mean, and the form in which it was found. */
  private record Typing(Set<String> types, Form form) {}

  private final boolean isOnStandardError;
  private final List<TypeWord> words;

  /** The first is that of its tables. */
  private final List<Form> forms = new ArrayList<>();

  /** The kinds of symbol that have been seen with their types. */
  private final Set<Symbol.Kind> listedKinds = EnumSet.noneOf(Symbol.Kind.class);

  /** The words of its listings, which a variable may happen to be called. */
  private final Set<String> ownWords = new HashSet<>();

  /** Whether a form needs all its words, since another mention has only some of them. */
  private boolean isStrict;

  TableListing(boolean isOnStandardError, List<TypeWord> words) {
    this.isOnStandardError = isOnStandardError;
    this.words = words;
  }

  /** Reads only the variables' entries that look like one mention of a name. */
  TableListing alone(List<TypeWord> itsWords, Atoms answer, int name, int step) {
    TableListing one = new TableListing(isOnStandardError, itsWords);
    one.isStrict = true;
    one.ownWords.addAll(ownWords);
    one.listedKinds.add(Symbol.Kind.VARIABLE);
    Optional.ofNullable(one.nearest(answer, name, step, Set.of()))
        .ifPresent(typing -> one.forms.add(typing.form()));
    return one;
  }

  List<TypeWord> words() {
    return words;
  }

  static Atoms atomsOf(Reply reply, boolean isOnStandardError) {
    return new Atoms(WHOLE_DECIMALS.matcher(reply.stream(isOnStandardError)).replaceAll(""));
  }

  /** Whether a program has a parameter or the like, for which no probe got an answer. */
  boolean hasNewKindOfSymbol(Sample sample) {
    return sample.right().symbols().stream()
        .map(Symbol::kind)
        .anyMatch(kind -> kind != Symbol.Kind.FUNCTION && !listedKinds.contains(kind));
  }

  /** Adds a form for each symbol that the known ones miss, if its right type stands nearby. */
  void learnForms(Sample sample) {
    Atoms atoms = atomsOf(sample.reply(), isOnStandardError);
    Set<String> names = namesOf(sample.right());
    atoms.between(0, atoms.size()).stream()
        .map(Atom::text)
        .filter(text -> !names.contains(fold(text)))
        .forEach(ownWords::add);
    for (Symbol<?> symbol : sample.right().symbols()) {
      atoms.indicesOf(symbol.name()).stream()
          .flatMap(at -> nearer(atoms, at, names).stream())
          .filter(typing -> typing.types().contains(symbol.type().toString()))
          .findFirst()
          .ifPresent(
              typing -> {
                listedKinds.add(symbol.kind());
                forms.addAll(forms.contains(typing.form()) ? List.of() : List.of(typing.form()));
              });
    }
  }

  /** The type that lies nearer to a mention, by lines and then by words. */
  private Optional<Typing> nearer(Atoms atoms, int at, Set<String> names) {
    return Stream.of(nearest(atoms, at, 1, names), nearest(atoms, at, -1, names))
        .filter(Objects::nonNull)
        .filter(
            typing -> forms.isEmpty() || typing.form().lineBreaks() <= forms.get(0).lineBreaks())
        .min(
            Comparator.comparingInt((Typing typing) -> typing.form().lineBreaks())
                .thenComparingInt(typing -> typing.form().between().size()));
  }

  /** The longest phrase of a type that ends or starts at an atom, as {@code step} says. */
  private Set<String> typesAt(Atoms atoms, int at, int step) {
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

  /** The nearest type on one side of a name; null if there is none within reach. */
  private @Nullable Typing nearest(Atoms atoms, int name, int step, Set<String> names) {
    Set<String> between = new HashSet<>();
    int lineBreaks = 0;
    int end = atoms.indexAt(atoms.get(name).start() + requireNonNull(atoms.nameAt(name)).length());
    int passed = 0;
    int sharers = 0;
    for (int at = step > 0 ? end : name - 1; at >= 0 && at < atoms.size(); at += step) {
      Atom atom = atoms.get(at);
      lineBreaks += atoms.get(step > 0 ? at : at + 1).startsLine() ? 1 : 0;
      Set<String> types = typesAt(atoms, at, step);
      if (!types.isEmpty()) {
        return new Typing(types, new Form(step, between, lineBreaks));
      }
      // Several names may share one type, as in `a, b : int`. Each takes a separator too.
      boolean isSharer =
          atom.isWord()
              && lineBreaks == 0
              && names.contains(fold(requireNonNull(atoms.nameAt(at))));
      sharers += isSharer && sharers < MOST_NAMES_OF_A_TYPE ? 1 : 0;
      if (++passed >= REACH + 3 * sharers) {
        break;
      } else if (atom.isWord() && !isSharer && !atoms.continuesName(at)) {
        between.add(atom.text());
      }
    }
    return null;
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static Set<String> namesOf(RightAnswer right) {
    return right.symbols().stream().map(symbol -> fold(symbol.name())).collect(Collectors.toSet());
  }

  /** For each name that the answer mentions, the types that stand beside it in a known form. */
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
    return found;
  }

  private List<Typing> typingsAt(Atoms atoms, int at, Set<String> names) {
    List<Typing> typings = new ArrayList<>();
    for (Form form : forms) {
      Typing typing = nearest(atoms, at, form.step(), names);
      if (typing != null
          && typing.form().lineBreaks() == form.lineBreaks()
          && form.between().containsAll(typing.form().between())
          && (!isStrict || form.equals(typing.form()))) {
        typings.add(new Typing(typing.types(), form));
      }
    }
    return typings;
  }

  @Override
  public Judgement judge(Sample sample) {
    RightAnswer right = sample.right();
    Map<String, List<Typing>> found = read(atomsOf(sample.reply(), isOnStandardError), right);
    Map<String, List<Symbol<?>>> namesakes =
        right.symbols().stream().collect(Collectors.groupingBy(symbol -> fold(symbol.name())));
    for (Symbol<?> symbol : right.symbols()) {
      List<Symbol<?>> all = requireNonNull(namesakes.get(fold(symbol.name())));
      List<Typing> typings = found.getOrDefault(symbol.name(), found.get(fold(symbol.name())));
      Judgement judgement =
          isJudged(symbol, all) ? judge(right, symbol, typings, all) : Judgement.PASS;
      if (!judgement.passed()) {
        return judgement;
      }
    }
    return Judgement.PASS;
  }

  /** Courses differ on whether a loop has a table, so its variable may share another's entry. */
  private boolean isJudged(Symbol<?> symbol, List<Symbol<?>> namesakes) {
    return switch (symbol.kind()) {
      case FUNCTION -> false;
      case VARIABLE -> true;
      case LOOP_VARIABLE -> listedKinds.contains(symbol.kind()) && namesakes.size() == 1;
      default -> !isStrict;
    };
  }

  /**
   * Takes the symbol's entry out of {@code typings}, so that a hidden name needs its own.
   *
   * @param typings null if the answer does not have the name at all
   */
  private Judgement judge(
      RightAnswer right,
      Symbol<?> symbol,
      @Nullable List<Typing> typings,
      List<Symbol<?>> namesakes) {
    String type = symbol.type().toString();
    String name = Wording.quote(symbol.name());
    String quotedType = Wording.quote(type);
    if (typings == null) {
      return right.wrongAt(
          symbol.declaration(), Text.of("%s is %s, but is not listed", name, quotedType));
    }
    Set<String> due =
        namesakes.stream().map(each -> each.type().toString()).collect(Collectors.toSet());
    boolean isPlain =
        !ownWords.contains(symbol.name())
            && namesakes.stream().noneMatch(each -> each.kind() == Symbol.Kind.FUNCTION);
    for (Typing typing : typings) {
      if (isPlain
          && typing.form().equals(forms.get(0))
          && Collections.disjoint(typing.types(), due)) {
        return right.wrongAt(symbol.declaration(), mistyped(name, type, typing));
      }
    }
    Typing own =
        typings.stream().filter(typing -> typing.types().contains(type)).findFirst().orElse(null);
    if (own == null) {
      if (words.stream().noneMatch(word -> word.isFor(type))
          || !listedKinds.contains(symbol.kind())) {
        return right.at(
            Verdict.UNREAD,
            symbol.declaration(),
            Text.of("%s is %s, and how the team writes that was not learnt", name, quotedType));
      }
      Text unsaid =
          namesakes.size() > 1
              ? Text.of("%s is %s, but no entry of its own says so", name, quotedType)
              : Text.of("%s is %s, but no entry says so", name, quotedType);
      return right.wrongAt(
          symbol.declaration(),
          typings.isEmpty() || namesakes.size() > 1
              ? unsaid
              : mistyped(name, type, typings.get(0)));
    }
    typings.remove(own);
    return right.symbols().stream()
        .map(each -> each.type().toString())
        .filter(other -> !other.equals(type) && own.types().contains(other))
        .findFirst()
        .map(
            other ->
                right.wrongAt(
                    symbol.declaration(),
                    Text.of(
                        "%s is %s, which is written just as %s is",
                        name, quotedType, Wording.quote(other))))
        .orElse(Judgement.PASS);
  }

  private static Text mistyped(String quotedName, String due, Typing typing) {
    String listed = typing.types().iterator().next();
    boolean lacksSizes =
        typing.types().stream()
            .anyMatch(
                each ->
                    each.contains(TypeWord.UNSAID)
                        && TypeWord.withoutSizes(each).equals(TypeWord.withoutSizes(due)));
    return lacksSizes
        ? Text.of("%s is %s, but is listed without its size", quotedName, Wording.quote(due))
        : Text.of(
            "%s is %s, but is listed as %s", quotedName, Wording.quote(due), Wording.quote(listed));
  }
}
