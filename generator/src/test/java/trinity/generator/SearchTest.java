package trinity.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.generator.fault.Catalogue;
import trinity.generator.fault.Fault;
import trinity.generator.shrink.Search;
import trinity.generator.shrink.Shrinker;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** Searching and shrinking, with a budget of programs in place of a clock. */
@Tag("slow")
class SearchTest {
  private static final int BUDGET = 600;

  private static Predicate<Program> shows(Language language, Stage stage, String... names) {
    List<Fault> faults =
        Catalogue.of(language, stage).stream()
            .filter(fault -> List.of(names).contains(fault.name()))
            .toList();
    assertEquals(names.length, faults.size());
    Fault none = Fault.none(language, stage);
    return program ->
        faults.stream()
            .anyMatch(
                fault ->
                    !fault
                        .reply("p", program, Format.COURSE)
                        .equals(none.reply("p", program, Format.COURSE)));
  }

  private static List<Program> search(Language language, Stage stage, Predicate<Program> fails) {
    AtomicInteger tried = new AtomicInteger();
    Search search =
        new Search(
            language,
            stage,
            program -> tried.incrementAndGet() > 0 && fails.test(program),
            (one, other) -> true,
            () -> tried.get() >= BUDGET);
    search.explore(0, 1);
    return search.found();
  }

  @ParameterizedTest
  @CsvSource({
    "TRINITY, LEX, keyword-as-prefix, 1",
    "TRINITY, PARSE, div-groups-the-other-way, 9",
    "GCL, PARSE, semicolon-before-brace, 5",
    "VECTORINOX, PARSE, else-takes-the-outer-if, 12",
    "LANSCII, CHECK, counter-in-its-bounds, 12",
    "VECTORINOX, RUN, remainder-with-the-sign-of-the-divisor, 5"
  })
  void oneFaultGivesOneSmallProgram(Language language, Stage stage, String fault, int tokens) {
    Predicate<Program> fails = shows(language, stage, fault);
    List<Program> found = search(language, stage, fails);
    assertEquals(1, found.size(), found.toString());
    assertTrue(fails.test(found.get(0)));
    assertTrue(
        Reading.of(language, found.get(0), stage).tokens().size() <= tokens, found.toString());
  }

  @Test
  void twoFaultsGiveTwoPrograms() {
    assertEquals(
        2,
        search(
                Language.GCL,
                Stage.PARSE,
                shows(
                    Language.GCL, Stage.PARSE, "semicolon-before-end", "star-groups-the-other-way"))
            .size());
  }

  @Test
  void aRightImplementationGetsNone() {
    assertEquals(List.of(), search(Language.LANSCII, Stage.RUN, program -> false));
  }

  @Test
  void aValidProgramStaysValidWhileItShrinks() {
    Program program =
        new Program(
            "{ int a, b; a := 1; while a < 3 --> b := a * 2; a := a + 1 end; print b }", "7\n");
    Program small =
        new Shrinker(
                new Profile(Language.GCL),
                Stage.RUN,
                each -> each.text().contains("*"),
                () -> false)
            .shrink(program);
    assertEquals(new Program("{\n  int b;\n  b := 1 * 2\n}\n", ""), small);
  }
}
