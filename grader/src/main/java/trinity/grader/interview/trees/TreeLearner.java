package trinity.grader.interview.trees;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import trinity.core.text.Text;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Sample;
import trinity.grader.reference.Numerals;
import trinity.grader.suite.Remark;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;

/** Learns a parser's way to print a tree, from its answers to the probes. */
public final class TreeLearner {
  /**
   * No tree has more atoms than this for each token. A longer answer is a trace, and slow to read.
   */
  private static final int MOST_ATOMS_FOR_A_TOKEN = 300;

  /** A team prints the declarations of a role if it shows one name in this many. */
  private static final int FEW = 3;

  private TreeLearner() {}

  public static Listing learn(Interview interview, Numerals numerals)
      throws IOException, InterruptedException {
    TreeProbes probes = new TreeProbes(interview);
    TreeText text = new TreeText(probes.answers());
    Map<Sample, Atoms> trees = new LinkedHashMap<>();
    probes.answers().forEach(sample -> trees.put(sample, text.of(sample)));
    if (trees.values().stream().noneMatch(atoms -> TreeText.hasLeaves(atoms.text()))) {
      return text.startsWithTokens()
          ? onlyTokens(interview)
          : Listing.absent(interview, Text.of("a tree"));
    }
    trees
        .entrySet()
        .removeIf(
            each ->
                each.getValue().size()
                    > MOST_ATOMS_FOR_A_TOKEN * each.getKey().right().tokens().size());
    PartOrder order = new PartOrder();
    trees.forEach((sample, atoms) -> order.learn(sample.right(), atoms));
    Map<Sample, TreeSample> whole = new LinkedHashMap<>();
    trees.forEach(
        (sample, atoms) ->
            whole.computeIfAbsent(sample, any -> TreeSample.of(sample, atoms, order)));
    List<TreeSample> samples = List.copyOf(whole.values());
    if (samples.stream().allMatch(sample -> sample.leaves().isEmpty())) {
      return Listing.notLearnt(
          interview,
          Text.of("its way to print a tree was not learnt: the leaves come in no known order"));
    }
    Map<Construct, TreeSample> alone = new LinkedHashMap<>();
    probes
        .ofOperators()
        .forEach((operator, sample) -> alone.computeIfAbsent(operator, any -> whole.get(sample)));
    Labels labels = new Labels();
    labels.learnOperators(samples, alone);
    TreeListing listing =
        new TreeListing(
            text, order, new Leaves(samples, numerals), labels, declaredRoles(trees, interview));
    List<TreeSample> readable = samples.stream().filter(listing::reads).toList();
    labels.learnConstructs(readable, listing::reads);
    if (labels.lackGrouping()) {
      labels.learnOpener(samples);
    }
    if (labels.lackGrouping()) {
      return Listing.notLearnt(
          interview,
          Text.of(
              "its operators stand between their operands, and nothing that was learnt shows how they group"));
    }
    listing.learnFrom(readable, interview.acceptedCases());
    labels.report(interview);
    if (text.startsWithTokens()) {
      interview.remark(Remark.EXTRA_OUTPUT);
    }
    return listing;
  }

  private static Listing onlyTokens(Interview interview) {
    interview.note("prints its tokens, and never a tree");
    return sample ->
        Judgement.of(Verdict.WRONG, Text.of("a tree is due, but only the tokens are listed"));
  }

  /** The roles, such as {@code parameter}, whose declarations the team prints. */
  private static Set<String> declaredRoles(Map<Sample, Atoms> trees, Interview interview) {
    Map<String, List<Boolean>> shown = new TreeMap<>();
    trees.forEach(
        (sample, atoms) ->
            TreeEvent.of(sample.right(), new PartOrder(), true).stream()
                .filter(TreeEvent::isDeclaration)
                .forEach(
                    event ->
                        shown
                            .computeIfAbsent(event.construct().role(), any -> new ArrayList<>())
                            .add(
                                event.declaredNames().stream()
                                    .noneMatch(name -> atoms.indicesOf(name).isEmpty()))));
    if (shown.values().removeIf(all -> FEW * Collections.frequency(all, true) < all.size())) {
      interview.remark(Remark.NO_DECLARATIONS);
    }
    return shown.keySet();
  }
}
