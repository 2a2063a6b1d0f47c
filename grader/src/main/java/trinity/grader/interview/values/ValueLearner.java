package trinity.grader.interview.values;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import trinity.core.text.Text;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Atoms.Atom;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Sample;
import trinity.grader.reference.Drawings;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.Script;
import trinity.grader.suite.Remark;

/** Learns how an interpreter prints each sort of value, from programs that print one each. */
public final class ValueLearner {
  private static final Pattern TRUTH = Pattern.compile("\\s*(?:true|false)\\s*");

  private ValueLearner() {}

  public static Listing learn(Interview interview, Numerals numerals)
      throws IOException, InterruptedException {
    List<Sample> probes = ask(interview);
    List<Sample> showing =
        probes.stream()
            .filter(each -> !isTruth(each) && hasValues(each, each.reply().out()))
            .toList();
    // A team whose probes all fail may still have a banner.
    List<Sample> framed =
        showing.size() > 1
            ? showing
            : interview.acceptedCases().stream()
                .filter(
                    each ->
                        !each.right().printed().text().isBlank()
                            && hasValues(each, each.reply().out()))
                .toList();
    if (framed.isEmpty() && showing.isEmpty()) {
      return Listing.absent(interview, Text.of("the program's output"));
    }
    Framing framing = Framing.learn(framed.size() > 1 ? framed : List.of());
    Notation notation = new Notation(numerals);
    for (Sample probe : showing) {
      // With the prompts too, since they stay where a program prints the same words.
      notation.learn(probe.right().printed().text(), framing.unframed(probe));
      notation.learn(probe.right().printed().text(), framing.output(probe));
    }
    probes.stream()
        .filter(ValueLearner::isTruth)
        .forEach(
            probe ->
                notation.learnTruth(probe.right().printed().text().strip(), framing.output(probe)));
    notation.report(interview);
    if (framing.hasWords()) {
      interview.remark(Remark.BANNER);
    }
    boolean draws =
        !probes.isEmpty()
            && probes.stream()
                .allMatch(each -> Drawings.LINE.matcher(each.right().printed().text()).find());
    ValueListing trial = new ValueListing(framing, notation, draws, true);
    if (interview.acceptedCases().stream().anyMatch(trial::isRightButForRemarks)) {
      interview.remark(Remark.EXTRA_OUTPUT);
    }
    return new ValueListing(
        framing,
        notation,
        draws,
        draws || showing.stream().allMatch(each -> trial.judge(each).passed()));
  }

  private static boolean isTruth(Sample probe) {
    return TRUTH.matcher(probe.right().printed().text()).matches();
  }

  private static List<Sample> ask(Interview interview) throws IOException, InterruptedException {
    Script script = interview.script();
    List<Sample> samples = new ArrayList<>();
    for (String value : script.list("values")) {
      Sample sample = null;
      for (String frame : script.list("output")) {
        sample = sample != null ? sample : interview.askValid(Script.fill(frame, value), "");
      }
      Optional.ofNullable(sample).ifPresent(samples::add);
    }
    for (String program : script.list("input")) {
      for (String input : List.of(Script.NUMBER_PREFIX + "1\n", "true\n")) {
        if (interview.rightAnswer(program, input).failed() == null) {
          Optional.ofNullable(interview.askValid(program, input)).ifPresent(samples::add);
        }
      }
    }
    return samples;
  }

  /**
   * Whether an output has the right words and digits in order, whatever else it has. The strokes of
   * a drawing count too, where there is nothing else.
   */
  static boolean hasValues(Sample sample, String output) {
    Atoms printed = new Atoms(sample.right().printed().text());
    List<Atom> all = printed.between(0, printed.size());
    boolean isDrawing = all.stream().allMatch(Atom::isSymbol);
    String text = output.toLowerCase(Locale.ROOT);
    int at = 0;
    for (Atom atom : all) {
      if (at >= 0 && (isDrawing || !atom.isSymbol())) {
        at = text.indexOf(atom.text().toLowerCase(Locale.ROOT), at);
        at += at < 0 ? 0 : atom.text().length();
      }
    }
    return at >= 0;
  }
}
