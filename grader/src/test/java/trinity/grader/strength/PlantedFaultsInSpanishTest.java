package trinity.grader.strength;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import trinity.core.text.MessageLocale;
import trinity.generator.fault.Catalogue;
import trinity.generator.fault.Fault;
import trinity.generator.suite.SuiteMaker;
import trinity.grader.Course;
import trinity.grader.EnglishWords;
import trinity.grader.io.Json;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.report.FeedbackPage;
import trinity.grader.report.ReportFolder;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** The feedback on a seeded sample of the catalogue's faults, in every stage of every language. */
@Tag("slow")
class PlantedFaultsInSpanishTest {
  private static final int FAULTS_OF_A_STAGE = 2 * Integer.getInteger("trinity.effort", 1);
  private static final MessageLocale SPANISH = MessageLocale.named("es");

  static Stream<Arguments> stages() {
    return Stream.of(Language.values())
        .flatMap(
            language ->
                SuiteMaker.stages(language).stream().map(stage -> Arguments.of(language, stage)));
  }

  @ParameterizedTest
  @MethodSource("stages")
  void storedResultsGiveTheSameFindingsAndNoEnglish(
      Language language, Stage stage, @TempDir Path folder) throws IOException {
    Course course = new Course(folder);
    List<Fault> faults = new ArrayList<>(Catalogue.of(language, stage));
    Collections.shuffle(faults, new Random(2));
    try (PlantedFaults suite = new PlantedFaults(language, stage, "meaning", course)) {
      for (Fault fault : faults.subList(0, Math.min(faults.size(), FAULTS_OF_A_STAGE))) {
        SubmissionResult english = suite.mark(fault);
        Results stored =
            ReportFolder.read(
                course.write("results.json", Json.write(suite.inLocale(english, SPANISH))));
        SubmissionResult spanish = stored.submissions().get(0);
        assertEquals(english.score(), spanish.score());
        assertEquals(english.findings(), spanish.findings());
        assertEquals(
            List.of(),
            EnglishWords.inPage(FeedbackPage.of(stored, spanish).replace(fault.name(), "")),
            fault.name());
      }
    }
  }
}
