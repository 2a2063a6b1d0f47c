package trinity.grader.strength;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trinity.core.text.MessageLocale;
import trinity.generator.fault.Catalogue;
import trinity.generator.fault.Fault;
import trinity.generator.suite.SuiteMaker;
import trinity.grader.Course;
import trinity.grader.EnglishWords;
import trinity.grader.io.Json;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Phrasebook;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.report.FeedbackPage;
import trinity.grader.report.ReportFolder;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** One fault costs once. A seeded sample of the catalogue is marked with the ready suites. */
@Tag("slow")
class PlantedFaultsTest {
  private static final int FAULTS_OF_A_STAGE = 6 * Integer.getInteger("trinity.effort", 1);
  private static final List<SubmissionResult> SINGLES = new ArrayList<>();
  private static final List<Triple> TRIPLES = new ArrayList<>();
  private static final Map<Results, SubmissionResult> IN_SPANISH = new IdentityHashMap<>();

  /** Three faults, each alone and then all in one team. */
  private record Triple(List<SubmissionResult> parts, SubmissionResult whole) {
    /** Planted faults can undo one another, as a swap and a swap back do. */
    boolean keepsEveryFailure() {
      return parts.stream().allMatch(part -> failures(whole).containsAll(failures(part)));
    }

    /** Whether each fault is a finding alone, and has a failure that is its own. */
    boolean canBeToldApart() {
      return parts.stream().allMatch(part -> part.findings().size() == 1 && showsAlone(part));
    }

    private boolean showsAlone(SubmissionResult part) {
      Set<String> own = failures(part);
      parts.stream().filter(each -> each != part).forEach(each -> own.removeAll(failures(each)));
      return !own.isEmpty();
    }
  }

  private static Set<String> failures(SubmissionResult team) {
    return team.cases().stream()
        .filter(each -> !each.passed())
        .map(CaseResult::name)
        .collect(Collectors.toCollection(HashSet::new));
  }

  @BeforeAll
  static void plant(@TempDir Path folder) throws IOException {
    Course course = new Course(folder);
    for (Language language : Language.values()) {
      for (Stage stage : SuiteMaker.stages(language)) {
        List<Fault> faults = new ArrayList<>(Catalogue.of(language, stage));
        Collections.shuffle(faults, new Random(1));
        // Learning a wording for each fault is slow, so one language's stages stand for the rest.
        String comparison =
            language == Language.TRINITY || stage == Stage.TRANSLATE ? "meaning" : "exact";
        try (PlantedFaults suite = new PlantedFaults(language, stage, comparison, course)) {
          plant(suite, faults.subList(0, Math.min(faults.size(), FAULTS_OF_A_STAGE)));
        }
      }
    }
  }

  private static void plant(PlantedFaults suite, List<Fault> faults) {
    Map<Fault, SubmissionResult> alone = new LinkedHashMap<>();
    faults.forEach(fault -> alone.put(fault, suite.mark(fault)));
    alone.values().removeIf(SubmissionResult::passedAll);
    SINGLES.addAll(alone.values());
    MessageLocale spanish = MessageLocale.named("es");
    alone.values().forEach(team -> IN_SPANISH.put(suite.inLocale(team, spanish), team));
    List<Fault> caught = List.copyOf(alone.keySet());
    for (int at = 0; at + 3 <= caught.size(); at += 3) {
      List<Fault> three = caught.subList(at, at + 3);
      SubmissionResult whole = suite.mark(three.stream().reduce(Fault::and).orElseThrow());
      TRIPLES.add(new Triple(three.stream().map(alone::get).toList(), whole));
    }
  }

  private static String account(SubmissionResult team) {
    return team.name()
        + " "
        + team.marks()
        + team.findings().stream()
            .map(finding -> finding.account(Phrasebook.ENGLISH))
            .collect(Collectors.joining("\n", "\n", ""));
  }

  private static void assertFew(List<SubmissionResult> misses, int all, int mostPercent) {
    String report = misses.size() + " of " + all;
    System.out.println("Planted faults, misses: " + report);
    assertTrue(
        all > 10 && 100 * misses.size() <= mostPercent * all,
        report + ":\n" + misses.stream().map(PlantedFaultsTest::account).toList());
  }

  private static boolean costsOnce(SubmissionResult team) {
    BigDecimal lost = team.maxScore().subtract(team.score());
    boolean isFair =
        lost.signum() > 0 && lost.multiply(BigDecimal.valueOf(5)).compareTo(team.maxScore()) <= 0;
    return team.findings().size() == 1 && (isFair || team.held() != null);
  }

  @Test
  void aFaultIsOneFindingAndCostsAtMostAFifth() {
    assertFew(SINGLES.stream().filter(team -> !costsOnce(team)).toList(), SINGLES.size(), 10);
  }

  @Test
  void threeFaultsAreThreeFindings() {
    List<SubmissionResult> teams =
        TRIPLES.stream()
            .filter(each -> each.keepsEveryFailure() && each.canBeToldApart())
            .map(Triple::whole)
            .toList();
    assertFew(
        teams.stream().filter(team -> team.findings().size() != 3).toList(), teams.size(), 10);
  }

  @Test
  void addingFaultsNeverGainsMarks() {
    List<String> gains = new ArrayList<>();
    for (Triple each : TRIPLES.stream().filter(Triple::keepsEveryFailure).toList()) {
      each.parts().stream()
          .filter(part -> part.score().compareTo(each.whole().score()) < 0)
          .forEach(part -> gains.add(account(part) + "\nbut " + account(each.whole())));
    }
    assertEquals(List.of(), gains);
  }

  @Test
  void resultsStoredInSpanishHaveTheSameFindingsAndNoEnglish(@TempDir Path folder)
      throws IOException {
    for (Map.Entry<Results, SubmissionResult> each : IN_SPANISH.entrySet()) {
      Path file = Files.writeString(folder.resolve("results.json"), Json.write(each.getKey()));
      Results stored = ReportFolder.read(file);
      SubmissionResult spanish = stored.submissions().get(0);
      SubmissionResult english = each.getValue();
      assertEquals(english.score(), spanish.score());
      assertEquals(english.findings(), spanish.findings());
      String page = FeedbackPage.of(stored, spanish).replace(english.name(), "");
      assertEquals(List.of(), EnglishWords.inPage(page), english.name());
    }
  }
}
