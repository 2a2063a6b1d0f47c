package trinity.grader.interview.tables;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import trinity.checker.Symbol;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Sample;
import trinity.grader.interview.tables.TypeWord.Side;
import trinity.grader.reference.Script;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;

/** Learns a checker's words for types, and the forms in which it sets them beside names. */
public final class TableLearner {
  private static final int MOST_MENTIONS = 4;
  private static final int LONGEST_TABLE_OF_ONE_NAME = 3_000;

  /** The name that the script's declarations have. */
  private static final String NAME = Script.NAME_PREFIX + "a";

  /**
   * For a team that gives each variable's type more than once, as in a tree and in a table. A right
   * tree must not cover for a wrong table, but which mention is the table's cannot be told.
   */
  private record Repeated(TableListing any, List<TableListing> each) implements Listing {
    @Override
    public Judgement judge(Sample sample) {
      Judgement overall = any.judge(sample);
      for (TableListing one : overall.passed() ? each : List.<TableListing>of()) {
        Judgement judgement = one.judge(sample);
        if (!judgement.passed()) {
          Text reason =
              Text.of(
                  "in one of the places that give types, %s", requireNonNull(judgement.reason()));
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
    List<Sample> probes = new ArrayList<>(declarations);
    probes.addAll(interview.askValid(interview.script().list("tables")));
    // A parser generator's trace has the names too, on standard error, among thousands of words.
    boolean isOnStandardError =
        declarations.stream().noneMatch(each -> each.reply().out().contains(NAME))
            && declarations.stream()
                .allMatch(each -> each.reply().err().length() < LONGEST_TABLE_OF_ONE_NAME);
    declarations =
        declarations.stream()
            .filter(
                each ->
                    each.reply().stream(isOnStandardError).toLowerCase(Locale.ROOT).contains(NAME))
            .toList();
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
      return withoutTypes(interview, declarations, isOnStandardError, findsErrors);
    }
    TableListing listing =
        new TableListing(isOnStandardError, TypeWord.learn(typed.values().iterator().next()));
    probes.forEach(listing::learnForms);
    interview.acceptedCases().stream()
        .filter(listing::hasNewKindOfSymbol)
        .forEach(listing::learnForms);
    listing
        .words()
        .forEach(
            word ->
                interview.note(
                    "writes `" + word.type() + "` as `" + String.join(" ", word.phrase()) + "`"));
    List<TableListing> each = new ArrayList<>();
    typed.forEach(
        (mention, sides) ->
            each.add(
                listing.alone(
                    TypeWord.learn(sides),
                    answers.get(0),
                    answers.get(0).indicesOf(NAME).get(mention),
                    sides.get(0).step())));
    each.removeIf(
        one ->
            probes.stream()
                .filter(sample -> repeatsAll(sample, isOnStandardError, typed.size()))
                .anyMatch(sample -> !one.judge(sample).passed()));
    return typed.size() > 1 ? new Repeated(listing, each) : listing;
  }

  /** A checker without types in its answers is right only for a program that declares nothing. */
  private static Listing withoutTypes(
      Interview interview,
      List<Sample> declarations,
      boolean isOnStandardError,
      boolean findsErrors) {
    boolean showsNames =
        interview.samples().stream()
            .filter(interview::accepts)
            .anyMatch(
                each ->
                    each.right().symbols().stream()
                        .anyMatch(
                            symbol -> isShown(symbol, each.reply().stream(isOnStandardError))));
    boolean ignoresTypes =
        declarations.size() > 1
            && declarations.stream()
                    .map(each -> each.reply().both().replaceAll("[0-9]", ""))
                    .distinct()
                    .count()
                == 1;
    Listing declaring =
        showsNames && !ignoresTypes
            ? Listing.notLearnt(
                interview,
                Text.of("its way to write a name's type in a symbol table was not learnt"))
            : sample -> lacksType(sample, sample.right().symbols().get(0));
    return sample -> {
      if (!sample.right().symbols().isEmpty()) {
        return declaring.judge(sample);
      }
      return findsErrors
          ? Judgement.PASS
          : Judgement.of(
              Verdict.WRONG,
              Text.of(
                  "nothing shows that the program was checked: the team reports no static error and lists no types"));
    };
  }

  private static boolean isShown(Symbol<?> symbol, String answer) {
    return symbol.name().startsWith(Script.NAME_PREFIX) && answer.contains(symbol.name());
  }

  private static Judgement lacksType(Sample sample, Symbol<?> symbol) {
    return sample
        .right()
        .wrongAt(
            symbol.declaration(),
            Text.of("no symbol table gives the type of %s", Wording.quote(symbol.name())));
  }

  /** An answer that leaves a variable out is at fault, and says nothing against a form. */
  private static boolean repeatsAll(Sample sample, boolean isOnStandardError, int times) {
    Atoms atoms = TableListing.atomsOf(sample.reply(), isOnStandardError);
    return sample.right().symbols().stream()
        .filter(symbol -> symbol.kind() == Symbol.Kind.VARIABLE)
        .allMatch(symbol -> atoms.indicesOf(symbol.name()).size() >= times);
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
        String type = samples.get(i).right().symbols().get(0).type().toString();
        sides.add(Side.of(type, step, answers.get(i), answers.get(i).indicesOf(NAME).get(mention)));
      }
      if (TypeWord.firstDifference(sides) < TypeWord.firstDifference(best)) {
        best = sides;
      }
    }
    return best;
  }
}
