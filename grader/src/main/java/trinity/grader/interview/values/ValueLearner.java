package trinity.grader.interview.values;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Atoms.Atom;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Reply;
import trinity.grader.interview.Sample;
import trinity.grader.reference.Drawings;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.grader.reference.Values;
import trinity.grader.suite.Remark;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.Stage;

/** Learns how an interpreter prints each sort of value, from programs that print one each. */
public final class ValueLearner {
  private static final Pattern NUMBER = Pattern.compile(Values.NUMBER);
  private static final String ANY_NAME = "[A-Za-z]\\w{0,80}+";
  private static final int LONGEST_PROMPT = 40;

  private ValueLearner() {}

  public static Listing learn(Interview interview, Numerals numerals)
      throws IOException, InterruptedException {
    List<Sample> samples = ask(interview);
    String field =
        samples.stream()
            .map(ValueLearner::fieldIn)
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    Notation notation = new Notation(numerals);
    boolean draws =
        samples.stream()
            .allMatch(each -> Drawings.LINE.matcher(each.right().printed().text()).find());
    ValueListing bare =
        new ValueListing(field, List.of(), List.of(), List.of(), notation, draws, true);
    List<Atoms> outputs =
        samples.stream().map(each -> new Atoms(bare.output(each.reply()))).toList();
    List<String> banner = shared(outputs, 1);
    List<String> footer = shared(outputs, -1);
    if (outputs.stream().map(atoms -> atoms.shapes(0, atoms.size())).distinct().count() < 2) {
      interview.note("prints none of the interview's values");
      return new Silent();
    }
    List<Pattern> prompts = new ArrayList<>();
    ValueListing listing = new ValueListing(field, banner, footer, prompts, notation, draws, true);
    prompts.addAll(promptsIn(samples, listing));
    for (Sample sample : samples) {
      // With the prompts too, since they stay where a program prints the same words.
      String printed = sample.right().printed().text();
      learnNotation(printed, listing.output(sample.reply()), notation);
      learnNotation(printed, listing.output(sample.right(), sample.reply()), notation);
    }
    samples.forEach(
        sample ->
            learnTruth(
                sample.right().printed().text().strip(), listing.output(sample.reply()), notation));
    if (Stream.concat(banner.stream(), footer.stream())
        .anyMatch(atom -> Character.isLetter(atom.codePointAt(0)))) {
      interview.remark(Remark.BANNER);
    }
    if (!notation.added.isEmpty()) {
      interview.note("sets `" + String.join(" ", notation.added) + "` around its values");
    }
    new TreeMap<>(notation.truths)
        .forEach((truth, word) -> interview.note("writes `" + truth + "` as `" + word + "`"));
    // Every value is there, yet does not match: the notation has more to it than was learnt.
    boolean isSure =
        samples.stream()
            .filter(each -> each.right().printed().text().contains(Script.NUMBER_PREFIX))
            .noneMatch(
                each ->
                    hasValues(each.right().printed().text(), listing.output(each.reply()))
                        && !listing.judge(each.right(), each.reply()).passed());
    return new ValueListing(field, banner, footer, prompts, notation, draws, isSure);
  }

  /** For a team that prints no value: it may still reject the programs that it must. */
  private record Silent() implements Listing {
    @Override
    public Judgement judge(RightAnswer right, Reply reply) {
      return Judgement.of(
          Verdict.WRONG, "the interpreter prints no value, even for the simplest programs");
    }

    @Override
    public boolean showsNothing() {
      return true;
    }

    @Override
    public Judgement judgeBeforeFailure(RightAnswer right, Reply reply) {
      return right.failed() == Stage.RUN ? judge(right, reply) : Judgement.PASS;
    }
  }

  private static List<Sample> ask(Interview interview) throws IOException, InterruptedException {
    Script script = interview.script();
    List<Sample> samples = new ArrayList<>();
    for (String value : script.list("values")) {
      Sample sample = null;
      for (String frame : script.list("output")) {
        sample = sample != null ? sample : interview.askValid(Script.fill(frame, value));
      }
      Optional.ofNullable(sample).ifPresent(samples::add);
    }
    for (String program : script.list("input")) {
      String input =
          interview.rightAnswer(program, "7001\n").failed() == null ? "7001\n" : "true\n";
      Optional.ofNullable(interview.askValid(program, input)).ifPresent(samples::add);
    }
    return samples;
  }

  /** The words before a value that was read, which may name its variable; and "Matrix 2x3". */
  private static List<Pattern> promptsIn(List<Sample> samples, ValueListing listing) {
    List<Pattern> prompts = new ArrayList<>();
    for (Sample sample : samples) {
      String output = listing.output(sample.reply());
      Atoms atoms = new Atoms(output.substring(0, Math.max(0, output.lastIndexOf("7001"))));
      String printed = sample.right().printed().text();
      boolean givesSizes =
          printed.matches("(?s)\\W+7001.*7006.*") && atoms.text().matches("(?s)\\D*2\\D+3\\D*");
      if ((givesSizes || !sample.right().question().input().isEmpty())
          && atoms.size() <= LONGEST_PROMPT
          && !Texts.wordsOf(atoms.text()).isEmpty()) {
        prompts.add(
            Pattern.compile(
                atoms.between(0, atoms.size()).stream()
                    .map(ValueLearner::patternOf)
                    .collect(Collectors.joining("\\s*+"))));
      }
    }
    return prompts;
  }

  private static String patternOf(Atom atom) {
    if (atom.isDigits()) {
      return "[0-9]{1,9}+";
    }
    return atom.text().equals("zqa") ? ANY_NAME : Pattern.quote(atom.text());
  }

  private static String fieldIn(Sample sample) {
    String printed = sample.right().printed().text();
    return ValueListing.asJson(sample.reply().out()).properties().stream()
        .filter(field -> field.getValue().isTextual() && field.getValue().asText().equals(printed))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  /** The atoms that all outputs start with, or for a negative step end with. */
  private static List<String> shared(List<Atoms> outputs, int step) {
    int shortest = outputs.stream().mapToInt(Atoms::size).min().orElse(0);
    List<String> shared = new ArrayList<>();
    for (int i = 0; i < shortest; i++) {
      int index = i;
      List<String> shapes =
          outputs.stream()
              .map(atoms -> atoms.get(step > 0 ? index : atoms.size() - 1 - index).shape())
              .distinct()
              .toList();
      if (shapes.size() > 1) {
        break;
      }
      shared.add(step > 0 ? shared.size() : 0, shapes.get(0));
    }
    return shared;
  }

  /** Whether an output has the right numbers and words, in order, whatever else it has. */
  private static boolean hasValues(String printed, String output) {
    Atoms expected = new Atoms(printed);
    int at = 0;
    for (Atom atom : expected.between(0, expected.size())) {
      at =
          at < 0 || (atom.isSymbol() && printed.contains(Script.NUMBER_PREFIX))
              ? at
              : output.indexOf(atom.text(), at);
    }
    return at >= 0;
  }

  private static void learnNotation(String printed, String output, Notation notation) {
    if (printed.strip().matches("true|false") || !hasValues(printed, output)) {
      return;
    }
    List<MatchResult> wanted = NUMBER.matcher(printed).results().toList();
    List<MatchResult> found = NUMBER.matcher(output).results().toList();
    if (wanted.size() != found.size()) {
      return;
    } else if (wanted.size() == 1 && !wanted.get(0).group().contains(".")) {
      notation.numerals = notation.numerals.printingWholeAs(found.get(0).group());
    }
    Set<String> right = atomsBesideNumbers(printed);
    Set<String> own = atomsBesideNumbers(output);
    own.stream()
        // A stroke that is not in the picture is a fault, and no frame.
        .filter(
            atom ->
                !right.contains(atom)
                    || (!wanted.isEmpty() && !atom.startsWith(Script.NAME_PREFIX)))
        .filter(
            atom ->
                !atom.contains(Script.NAME_PREFIX)
                    && (printed.contains(Script.NUMBER_PREFIX)
                        || !Drawings.LINE.matcher(atom).matches()))
        .forEach(notation.added::add);
    right.stream()
        .filter(atom -> !wanted.isEmpty() && !atom.startsWith(Script.NAME_PREFIX))
        .forEach(notation.dropped::add);
    for (int i = 1; i < wanted.size() && !printed.contains(Script.NAME_PREFIX); i++) {
      String between =
          Notation.separator(printed.substring(wanted.get(i - 1).end(), wanted.get(i).start()));
      notation
          .separators
          .computeIfAbsent(between, any -> new HashSet<>())
          .add(Notation.separator(output.substring(found.get(i - 1).end(), found.get(i).start())));
    }
  }

  private static Set<String> atomsBesideNumbers(String text) {
    Atoms atoms = new Atoms(NUMBER.matcher(text).replaceAll(" "));
    return new HashSet<>(atoms.shapes(0, atoms.size()));
  }

  /** A word that is the other truth value's, in the language or for the team, is no wording. */
  private static void learnTruth(String printed, String output, Notation notation) {
    Matcher word = Pattern.compile("#?[\\p{L}0-9]+").matcher(output);
    if (printed.matches("true|false")
        && word.find(notation.afterNotation(output, 0))
        && !word.group().matches("(?i)true|false")) {
      String truth = word.group();
      if (notation.truths.containsValue(truth) && !truth.equals(notation.truths.get(printed))) {
        return;
      }
      notation.truths.putIfAbsent(printed, truth);
    }
  }
}
