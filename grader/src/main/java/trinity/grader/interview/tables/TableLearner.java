package trinity.grader.interview.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.checker.Symbol;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Atoms.Atom;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Reply;
import trinity.grader.interview.Sample;
import trinity.grader.interview.tables.TableListing.Form;
import trinity.grader.interview.tables.TableListing.TypeWord;
import trinity.grader.interview.trees.TreeSample;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;

/** Learns a checker's words for types, from programs that differ in the type of one name alone. */
public final class TableLearner {
  /** How many atoms a type may lie from its name. */
  static final int REACH = 40;

  private static final int LONGEST_PHRASE = 32;
  private static final int MOST_MENTIONS = 4;
  private static final String NAME = "zqa";

  /** What one answer has on one side of a mention of the name, from the name outwards. */
  private record Side(String type, int step, List<String> atoms) {
    String at(int index) {
      return index < atoms.size() ? atoms.get(index) : "";
    }

    /** Other numbers are places, which shift with the length of the type. */
    String shapeAt(int index) {
      return at(index).matches("[0-9]+") && !TableListing.SIZE.matcher(at(index)).matches()
          ? "0"
          : at(index);
    }
  }

  /** A checker without tables is right only for a program that declares nothing. */
  private record NoTables(boolean findsErrors, String reason) implements Listing {
    @Override
    public Judgement judge(RightAnswer right, Reply reply) {
      return findsErrors && right.symbols().isEmpty()
          ? Judgement.PASS
          : Judgement.of(Verdict.WRONG, reason);
    }

    @Override
    public boolean showsNothing() {
      return true;
    }
  }

  /**
   * For a team that gives each variable's type more than once, as in a tree and in a table. A right
   * tree must not cover for a wrong table, but which mention is the table's cannot be told.
   */
  private record Repeated(TableListing any, List<TableListing> each) implements Listing {
    @Override
    public Judgement judge(RightAnswer right, Reply reply) {
      Judgement overall = any.judge(right, reply);
      for (TableListing one : overall.passed() ? each : List.<TableListing>of()) {
        Judgement judgement = one.judge(right, reply);
        if (!judgement.passed()) {
          String reason = "in one of the places that give types, " + judgement.reason();
          return new Judgement(Verdict.UNREAD, reason, null, judgement.source());
        }
      }
      return overall;
    }
  }

  private TableLearner() {}

  /** Takes whether the team reports static errors, which is all that a silent checker shows. */
  public static Listing learn(Interview interview, boolean findsErrors)
      throws IOException, InterruptedException {
    List<Sample> declarations = askTypes(interview);
    List<Sample> others = interview.askValid(interview.script().list("tables"));
    boolean isOnStandardError =
        declarations.stream().noneMatch(each -> each.reply().out().contains(NAME));
    List<Atoms> answers =
        declarations.stream()
            .map(each -> TableListing.atomsOf(each.reply(), isOnStandardError))
            .toList();
    int mentions = answers.stream().mapToInt(atoms -> atoms.indicesOf(NAME).size()).min().orElse(0);
    Map<Integer, List<Side>> typed = new LinkedHashMap<>();
    for (int mention = 0; mention < Math.min(mentions, MOST_MENTIONS); mention++) {
      typed.put(mention, typedSides(declarations, answers, mention));
    }
    typed.values().removeIf(List::isEmpty);
    if (typed.isEmpty()) {
      String reason =
          mentions == 0 ? "no symbol table is printed" : "the symbol table shows no types";
      interview.note(reason);
      return new NoTables(findsErrors, reason);
    }
    TableListing listing =
        new TableListing(
            isOnStandardError,
            wordsOf(typed.values().iterator().next()),
            new ArrayList<>(),
            EnumSet.of(Symbol.Kind.LOOP_VARIABLE),
            new HashSet<>(),
            false);
    declarations.forEach(sample -> learnForms(listing, sample));
    others.forEach(sample -> learnForms(listing, sample));
    for (TypeWord word : listing.words()) {
      interview.note("writes `" + word.type() + "` as `" + String.join(" ", word.phrase()) + "`");
    }
    List<TableListing> each = new ArrayList<>();
    typed.forEach((mention, sides) -> each.add(alone(listing, answers.get(0), mention, sides)));
    each.removeIf(
        one ->
            Stream.concat(declarations.stream(), others.stream())
                .filter(sample -> repeatsAll(sample, isOnStandardError, typed.size()))
                .anyMatch(sample -> !one.judge(sample.right(), sample.reply()).passed()));
    return typed.size() > 1 ? new Repeated(listing, each) : listing;
  }

  /** An answer that leaves a variable out is at fault, and says nothing against a form. */
  private static boolean repeatsAll(Sample sample, boolean isOnStandardError, int times) {
    Atoms atoms = TableListing.atomsOf(sample.reply(), isOnStandardError);
    return sample.right().symbols().stream()
        .filter(symbol -> symbol.kind() == Symbol.Kind.VARIABLE)
        .allMatch(symbol -> atoms.indicesOf(symbol.name()).size() >= times);
  }

  /** Reads only the entries that look like one mention of the name. */
  private static TableListing alone(TableListing all, Atoms answer, int mention, List<Side> sides) {
    TableListing one =
        new TableListing(
            all.isOnStandardError(),
            wordsOf(sides),
            new ArrayList<>(),
            Set.of(),
            all.ownWords(),
            true);
    int at = answer.indicesOf(NAME).get(mention);
    Optional.ofNullable(one.nearest(answer, at, sides.get(0).step(), Set.of(NAME), REACH))
        .ifPresent(typing -> one.forms().add(typing.form()));
    return one;
  }

  /** In the first frame that the team accepts with every type, or else the best. */
  private static List<Sample> askTypes(Interview interview)
      throws IOException, InterruptedException {
    List<String> types = interview.script().list("types");
    List<Sample> best = List.of();
    for (String frame : interview.script().list("declaration")) {
      if (best.size() < types.size()) {
        List<Sample> samples =
            interview.askValid(types.stream().map(type -> Script.fill(frame, type)).toList());
        best = samples.size() > best.size() ? samples : best;
      }
    }
    return best;
  }

  /** The side of a mention on which the answers first differ; empty if they do on neither. */
  private static List<Side> typedSides(List<Sample> samples, List<Atoms> answers, int mention) {
    List<Side> best = List.of();
    for (int step : new int[] {1, -1}) {
      List<Side> sides = new ArrayList<>();
      for (int i = 0; i < samples.size(); i++) {
        Atoms atoms = answers.get(i);
        List<String> outwards =
            IntStream.iterate(
                    atoms.indicesOf(NAME).get(mention) + step,
                    at -> at >= 0 && at < atoms.size(),
                    at -> at + step)
                .limit(REACH + LONGEST_PHRASE)
                .mapToObj(at -> atoms.get(at).text())
                .takeWhile(text -> !text.equalsIgnoreCase(NAME))
                .toList();
        sides.add(
            new Side(samples.get(i).right().symbols().get(0).type().toString(), step, outwards));
      }
      if (firstDifference(sides) < (best.isEmpty() ? REACH : firstDifference(best))) {
        best = sides;
      }
    }
    return best;
  }

  private static int firstDifference(List<Side> sides) {
    return IntStream.range(0, REACH)
        .filter(index -> sides.stream().map(side -> side.shapeAt(index)).distinct().count() > 1)
        .findFirst()
        .orElse(REACH);
  }

  private static List<TypeWord> wordsOf(List<Side> sides) {
    int start = firstDifference(sides);
    Set<String> plainTypes = sides.stream().map(Side::type).collect(Collectors.toSet());
    List<TypeWord> words = new ArrayList<>();
    for (Side side : sides) {
      List<String> phrase =
          new ArrayList<>(
              side.atoms()
                  .subList(
                      Math.min(start, side.atoms().size()),
                      Math.min(end(side, sides, start), side.atoms().size())));
      if (side.step() < 0) {
        Collections.reverse(phrase);
      }
      // The language's own name for another type is no wording: it is what the team believes.
      String written = String.join(" ", phrase).toLowerCase(Locale.ROOT);
      if (!phrase.isEmpty()) {
        words.add(new TypeWord(plainTypes.contains(written) ? written : side.type(), phrase));
      }
    }
    return words;
  }

  /** A phrase takes the type's sizes, a word if it has any, and as many more as tell it apart. */
  private static int end(Side side, List<Side> all, int start) {
    long sizes = TableListing.SIZE.matcher(side.type()).results().count();
    int end = start + 1;
    for (int at = start; at < start + LONGEST_PHRASE && sizes > 0; at++) {
      if (TableListing.SIZE.matcher(side.at(at)).matches()) {
        sizes--;
        end = at + 1;
      }
    }
    if (end > start + 1 && IntStream.range(start, end).noneMatch(at -> isWord(side.at(at)))) {
      int from = end;
      end =
          IntStream.range(from, from + 5)
                  .filter(at -> isWord(side.at(at)))
                  .findFirst()
                  .orElse(from - 1)
              + 1;
    }
    int length = end;
    for (Side other : all) {
      int differs =
          IntStream.range(start, start + LONGEST_PHRASE)
              .filter(at -> !side.shapeAt(at).equals(other.shapeAt(at)))
              .findFirst()
              .orElse(0);
      if (differs >= length
          && IntStream.rangeClosed(length, differs).allMatch(at -> isWord(side.at(at)))) {
        end = Math.max(end, differs + 1);
      }
    }
    return end;
  }

  private static boolean isWord(String atom) {
    return !atom.isEmpty() && Character.isLetter(atom.codePointAt(0));
  }

  /** Adds a form for each symbol that the known ones miss, if its right type stands nearby. */
  private static void learnForms(TableListing listing, Sample sample) {
    Atoms atoms = TableListing.atomsOf(sample.reply(), listing.isOnStandardError());
    atoms.between(0, atoms.size()).stream()
        .filter(atom -> !TreeSample.isInterviewWord(atom))
        .map(Atom::text)
        .forEach(listing.ownWords()::add);
    Set<String> names = TableListing.namesOf(sample.right());
    for (Symbol<?> symbol : sample.right().symbols()) {
      String type = symbol.type().toString();
      Optional<Form> form =
          atoms.indicesOf(symbol.name()).stream()
              .map(at -> nearer(listing, atoms, at, names))
              .filter(typing -> typing != null && typing.types().contains(type))
              .map(TableListing.Typing::form)
              .findFirst();
      if (form.isPresent() && !listing.forms().contains(form.get())) {
        listing.forms().add(form.get());
      }
      if (form.isPresent()) {
        listing.excused().remove(symbol.kind());
      }
    }
  }

  /** The type that lies nearer to a mention, by lines and then by words. */
  private static TableListing.@Nullable Typing nearer(
      TableListing listing, Atoms atoms, int at, Set<String> names) {
    boolean isFirst = listing.forms().isEmpty();
    return IntStream.of(1, -1)
        .mapToObj(step -> listing.nearest(atoms, at, step, names, REACH))
        .filter(Objects::nonNull)
        .filter(
            typing -> isFirst || typing.form().lineBreaks() <= listing.forms().get(0).lineBreaks())
        .min(
            Comparator.comparingInt(
                typing -> 10 * typing.form().lineBreaks() + typing.form().between().size()))
        .orElse(null);
  }
}
