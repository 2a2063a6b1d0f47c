package trinity.grader.interview.trees;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Sample;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.grader.suite.Remark;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;

/**
 * Learns a parser's labels. Each operator of the language is asked alone, and every construct in a
 * few programs; no program depends on a precedence, so a wrong one cannot be learnt.
 */
public final class TreeLearner {
  private static final List<String> SHAPES =
      List.of("zqa «» zqb", "«» zqa", "zqa «»", "«»(zqa)", "«»");
  private static final List<TreeEvent.Sort> PLACES =
      List.of(TreeEvent.Sort.OPEN, TreeEvent.Sort.BETWEEN, TreeEvent.Sort.CLOSE);

  private final Interview interview;

  /** The answer to the program of each operator, by its key. */
  private final Map<String, Sample> operators = new LinkedHashMap<>();

  private final List<Label> labels = new ArrayList<>();
  private final Map<String, String> faults = new HashMap<>();
  private final Set<String> declared = new HashSet<>();
  private boolean isOnStandardError;

  private TreeLearner(Interview interview) {
    this.interview = interview;
  }

  public static Listing learn(Interview interview, Numerals numerals)
      throws IOException, InterruptedException {
    return new TreeLearner(interview).learn(numerals);
  }

  private Listing learn(Numerals numerals) throws IOException, InterruptedException {
    List<Sample> answers = ask();
    isOnStandardError =
        answers.stream().noneMatch(each -> each.reply().out().contains(Script.NAME_PREFIX));
    learnDeclarations(answers);
    List<TreeSample> samples = new ArrayList<>();
    for (Sample answer : answers) {
      TreeSample sample = new TreeSample(answer, isOnStandardError, true);
      sample = sample.isWhole() ? sample : new TreeSample(answer, isOnStandardError, false);
      samples.addAll(sample.isWhole() ? List.of(sample) : List.of());
    }
    if (samples.stream().allMatch(sample -> sample.leaves().size() < 2)) {
      return missing(
          answers.isEmpty() ? "the parser fails on every valid program" : "no tree is printed",
          answers);
    }
    LabelSearch search = new LabelSearch(samples);
    // A fault may spoil the larger trees, and so hide a label that the smallest show.
    LabelSearch narrow =
        new LabelSearch(
            samples.stream().filter(each -> operators.containsValue(each.sample())).toList());
    learnOperators(List.of(search, narrow), samples);
    Leaves leaves = new Leaves(samples, numerals);
    TreeListing trial =
        new TreeListing(isOnStandardError, leaves, labels, faults, declared, new Nesting(), true);
    List<TreeSample> readable =
        samples.stream().filter(sample -> match(trial, sample).fits()).toList();
    learnConstructs(new LabelSearch(readable), trial, readable);
    if (isInfixAlone()) {
      learnOpener(search, samples);
    }
    if (isInfixAlone()) {
      interview.note("prints operators between their operands, with nothing that groups them");
      return new Listing.Missing(
          Verdict.UNREAD,
          "operators stand between their operands, as in a list of tokens, and nothing shows how they group");
    }
    readable.forEach(sample -> trial.nesting().learn(sample.atoms(), match(trial, sample)));
    report();
    return new TreeListing(
        isOnStandardError,
        leaves,
        labels,
        faults,
        declared,
        trial.nesting(),
        readable.size() == samples.size());
  }

  /** Leaves in another order may be a way of printing that a person can read. */
  private Listing missing(String reason, List<Sample> answers) {
    interview.note(reason);
    boolean hasLeaves =
        answers.stream().anyMatch(each -> each.reply().both().matches("(?s)(?>.*?zqb).*zqa.*"));
    return hasLeaves
        ? new Listing.Missing(
            Verdict.UNREAD, "the tree does not have its leaves from left to right")
        : new Listing.Missing(Verdict.WRONG, reason);
  }

  private static TreeMatch match(TreeListing listing, TreeSample sample) {
    return listing.match(sample.sample().right(), sample.atoms(), sample.events());
  }

  /** A frame that the team fails on twice in a row goes behind the others. */
  private List<Sample> ask() throws IOException, InterruptedException {
    Script script = interview.script();
    List<Sample> answers = interview.askValid(script.list("trees"));
    List<String> frames = new ArrayList<>(script.list("expression"));
    List<String> again = new ArrayList<>();
    int failures = 0;
    for (String expression : expressions(frames.get(0))) {
      failures = askOperator(frames.get(0), expression) ? 0 : failures + 1;
      again.addAll(failures > 0 ? List.of(expression) : List.of());
      if (failures == 2 && operators.isEmpty()) {
        Collections.rotate(frames, -1);
      }
    }
    for (String expression : again) {
      if (!askOperator(frames.get(0), expression)) {
        askOperator(frames.get(frames.size() - 1), expression);
      }
    }
    answers.addAll(operators.values());
    return answers;
  }

  private boolean askOperator(String frame, String expression)
      throws IOException, InterruptedException {
    Sample sample = interview.askValid(Script.fill(frame, expression));
    if (sample != null) {
      operators.put(symbolKeys(sample.right()).get(0), sample);
    }
    return sample != null;
  }

  private static List<String> symbolKeys(RightAnswer right) {
    return right.failed() != null
        ? List.of()
        : TreeEvent.of(right, true).stream()
            .filter(TreeEvent::isSymbol)
            .map(TreeEvent::key)
            .distinct()
            .toList();
  }

  /** An expression for each way in which a token can be an operator or a literal. */
  private List<String> expressions(String frame) {
    Map<String, String> byKey = new LinkedHashMap<>();
    List<String> spellings = new ArrayList<>(interview.script().spellings());
    spellings.addAll(interview.script().list("spellings"));
    for (String shape : SHAPES) {
      for (String spelling : spellings) {
        String expression = Script.fill(shape, spelling);
        List<String> keys = symbolKeys(interview.rightAnswer(Script.fill(frame, expression), ""));
        if (keys.size() == 1) {
          byKey.putIfAbsent(keys.get(0), expression);
        }
      }
    }
    return List.copyOf(byKey.values());
  }

  private void learnDeclarations(List<Sample> answers) {
    boolean omits = false;
    for (Sample answer : answers) {
      Set<String> words = Texts.wordsOf(answer.reply().both());
      for (TreeEvent event :
          TreeListing.declarationsIn(TreeEvent.of(answer.right(), true)).toList()) {
        if (words.containsAll(TreeEvent.declaredBy(event.node()))) {
          declared.add(event.key());
        } else {
          omits |=
              words.stream().anyMatch(word -> word.startsWith(Script.NAME_PREFIX))
                  || answer.reply().both().contains(Script.NUMBER_PREFIX);
        }
      }
    }
    if (omits) {
      interview.remark(Remark.NO_DECLARATIONS);
    }
  }

  private void learnOperators(List<LabelSearch> searches, List<TreeSample> samples) {
    Set<String> open = new LinkedHashSet<>();
    samples.forEach(sample -> open.addAll(symbolKeys(sample.sample().right())));
    for (String key : List.copyOf(open)) {
      Set<String> sameSymbol =
          select(open, other -> TreeEvent.symbolOf(other).equals(TreeEvent.symbolOf(key)));
      Set<String> alike = select(open, other -> other.equals(key) || areAlike(key, other));
      Set<String> both =
          select(
              open,
              other ->
                  alike.stream()
                      .anyMatch(
                          each -> TreeEvent.symbolOf(each).equals(TreeEvent.symbolOf(other))));
      Label label =
          open.contains(key) ? find(searches, List.of(Set.of(key), sameSymbol, alike, both)) : null;
      if (label != null) {
        open.removeAll(label.keys());
        keep(label);
      } else if (open.contains(key) && alike.size() > 1) {
        faults.put(key, "has no label that tells it from other operators");
      }
    }
  }

  /** The label of the first of some sets of keys that has one. */
  private static @Nullable Label find(List<LabelSearch> searches, List<Set<String>> choices) {
    for (LabelSearch search : searches) {
      for (Set<String> keys : new LinkedHashSet<>(choices)) {
        for (TreeEvent.Sort place : PLACES) {
          Label label = search.find(keys, place, false);
          if (label != null) {
            return label;
          }
        }
      }
    }
    return null;
  }

  private void keep(Label label) {
    labels.add(label);
    Set<String> symbols =
        label.keys().stream().map(TreeEvent::symbolOf).collect(Collectors.toSet());
    for (String key : label.keys()) {
      String written =
          String.join("", label.phrase()).replaceAll("^\\p{L}*:(?=.)|^\\p{L}+|[\n'\"]", "");
      if (symbols.size() > 2) {
        faults.put(key, "has no label that tells it from other operators");
      } else if (symbols.contains(written)
          && !written.equals(TreeEvent.symbolOf(key))
          && key.startsWith("Binary")) {
        faults.put(key, "is shown as " + Wording.quote(written));
      }
    }
  }

  private static Set<String> select(Set<String> keys, Predicate<String> test) {
    return keys.stream().filter(test).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private boolean areAlike(String key, String other) {
    return operators.containsKey(key)
        && operators.containsKey(other)
        && shapeOf(key).equals(shapeOf(other));
  }

  private List<String> shapeOf(String key) {
    Atoms atoms = new Atoms(requireNonNull(operators.get(key)).reply().stream(isOnStandardError));
    return atoms.shapes(0, atoms.size());
  }

  /** A label is kept only if every tree that could be read still can. */
  private void learnConstructs(LabelSearch search, TreeListing trial, List<TreeSample> readable) {
    for (String key : constructKeys(readable)) {
      for (TreeEvent.Sort sort : List.of(TreeEvent.Sort.OPEN, TreeEvent.Sort.EACH)) {
        // Most teams name an element alike, whether it is read or assigned.
        Label alike = search.find(Set.of(key, key + TreeEvent.ASSIGNED), sort, true);
        Label label = alike != null ? alike : search.find(Set.of(key), sort, true);
        if (label != null) {
          labels.add(label);
          if (readable.stream().allMatch(sample -> match(trial, sample).fits())) {
            break;
          }
          labels.remove(label);
        }
      }
    }
  }

  /** Each kind of node, and then each role that a node may lack, such as {@code If.else}. */
  private static Set<String> constructKeys(List<TreeSample> samples) {
    Map<String, Long> counts =
        samples.stream()
            .flatMap(sample -> sample.events().stream())
            .filter(event -> event.sort() == TreeEvent.Sort.OPEN && !event.isSymbol())
            .collect(Collectors.groupingBy(TreeEvent::key, TreeMap::new, Collectors.counting()));
    Set<String> keys = select(counts.keySet(), key -> !key.contains("."));
    counts.forEach(
        (key, count) -> {
          if (count < counts.getOrDefault(key.replaceAll("\\..*", ""), 0L)) {
            keys.add(key);
          }
        });
    return keys;
  }

  /** What opens an operation may be a mere bracket, and a fault may have moved it in some trees. */
  private void learnOpener(LabelSearch search, List<TreeSample> samples) {
    List<TreeSample> unnested =
        samples.stream()
            .filter(
                sample ->
                    sample.events().stream().filter(event -> event.key().equals("Binary")).count()
                        < 2)
            .toList();
    Stream.of(search, new LabelSearch(unnested))
        .map(each -> each.find(Set.of("Binary"), TreeEvent.Sort.OPEN, false))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(labels::add);
  }

  private boolean isInfixAlone() {
    return labels.stream().noneMatch(label -> label.keys().contains("Binary"))
        && labels.stream()
            .anyMatch(
                label ->
                    label.sort() == TreeEvent.Sort.BETWEEN
                        && label.keys().stream().anyMatch(key -> key.startsWith("Binary")));
  }

  private void report() {
    for (boolean ofOperators : new boolean[] {true, false}) {
      String list =
          labels.stream()
              .flatMap(
                  label ->
                      label.keys().stream()
                          .filter(key -> key.contains(" ") == ofOperators)
                          .map(key -> key + " as `" + label + "`"))
              .collect(Collectors.joining(", "));
      if (!list.isEmpty()) {
        interview.note("writes " + list);
      }
    }
    new TreeMap<>(faults).forEach((key, fault) -> interview.note(key + " " + fault));
  }
}
