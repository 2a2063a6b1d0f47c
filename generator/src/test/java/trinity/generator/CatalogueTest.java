package trinity.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import trinity.generator.fault.Catalogue;
import trinity.generator.fault.Fault;
import trinity.generator.fault.Reply;
import trinity.generator.suite.Sample;
import trinity.generator.suite.SuiteMaker;
import trinity.lexer.Token;
import trinity.toolkit.Format;
import trinity.toolkit.Job;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.Transcript;

/** The faults do what they say and nothing else, and the ready suites show them. */
class CatalogueTest {
  private static Reply reply(Fault fault, Program program) {
    return fault.reply("case", program, Format.COURSE);
  }

  private static Reply reference(Language language, Stage stage, Program program) {
    Transcript run =
        Job.ofText("case", program.text())
            .language(language)
            .stage(stage)
            .format(Format.COURSE)
            .capture(program.input());
    return new Reply(run.outcome().exitCode(), run.output(), run.errors());
  }

  @ParameterizedTest
  @MethodSource(Targets.ALL)
  @Tag("slow")
  void theReadySuiteShowsEveryFaultWithoutHelpFromChance(Language language, Stage stage) {
    Map<Program, Reply> right = new LinkedHashMap<>();
    for (Sample sample : new SuiteMaker(language, stage, SuiteMaker.USUAL_SEED).systematic()) {
      if (sample.isEssential()) {
        right.put(sample.program(), reference(language, stage, sample.program()));
      }
    }
    right.forEach(
        (program, answer) -> assertEquals(answer, reply(Fault.none(language, stage), program)));

    List<Fault> faults = Catalogue.of(language, stage);
    assertTrue(faults.size() >= 25);
    Program least = new Program(new Profile(language).leastProgram(), "");
    List<Program> programs = new ArrayList<>(right.keySet());
    for (Fault fault : faults) {
      Program telling =
          programs.stream()
              .filter(each -> !reply(fault, each).out().equals(right.get(each).out()))
              .findFirst()
              .orElse(null);
      assertTrue(telling != null, fault.name());
      if (stage != Stage.LEX) {
        assertShowsHoweverSpaced(language, stage, fault, telling);
      }
      // Faults that are alike stand together, so this saves most of the time.
      programs.remove(telling);
      programs.add(0, telling);
    }
    assertTrue(
        faults.stream()
                .filter(fault -> !reply(fault, least).equals(reference(language, stage, least)))
                .count()
            <= 5);
  }

  private static void assertShowsHoweverSpaced(
      Language language, Stage stage, Fault fault, Program program) {
    Reading reading = Reading.of(language, program.text(), Stage.LEX);
    if (!reading.isValid()) {
      return;
    }
    List<String> tokens = texts(reading);
    String tight = "";
    for (int i = 0; i < tokens.size(); i++) {
      Reading joined = Reading.of(language, tight + tokens.get(i), Stage.LEX);
      tight += (texts(joined).equals(tokens.subList(0, i + 1)) ? "" : " ") + tokens.get(i);
    }
    for (String text : List.of(tight, String.join("  ", tokens))) {
      Program respaced = program.withText(text);
      assertNotEquals(
          reference(language, stage, respaced).out(),
          reply(fault, respaced).out(),
          fault.name() + " on " + text);
    }
  }

  private static List<String> texts(Reading reading) {
    return reading.tokens().stream().map(Token::text).toList();
  }

  /** The faulty answer to the first program is the right answer to the second. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          GCL ¦ PARSE ¦ star-groups-the-other-way ¦ { print a * (b) * c + d } ¦ { print a * (b * c) + d }
          GCL ¦ PARSE ¦ plus-above-star ¦ { print a + b * c } ¦ { print (a + b) * c }
          GCL ¦ PARSE ¦ plus-above-star ¦ { print a + (b * c) } ¦ { print a + b * c }
          GCL ¦ PARSE ¦ prefix-minus-against-plus ¦ { print -a + b } ¦ { print -(a + b) }
          GCL ¦ PARSE ¦ semicolon-before-brace ¦ { skip; } ¦ { skip }
          GCL ¦ PARSE ¦ semicolon-before-brace ¦ { print 1 +; } ¦ { print 1 +; }
          GCL ¦ PARSE ¦ parentheses-ignored ¦ {print a-(b-c)} ¦ { print a - b - c }
          GCL ¦ PARSE ¦ one-instruction-to-a-block ¦ { skip;skip } ¦ { skip;: }
          GCL ¦ PARSE ¦ nothing-after-print ¦ { print 1; skip } ¦ { print 1; : }
          GCL ¦ PARSE ¦ nothing-after-print ¦ { skip; print 1 } ¦ { skip; print 1 }
          GCL ¦ RUN ¦ no-escapes ¦ { print "\\n\\\\n\\"" } ¦ { print "\\\\n\\\\\\\\n\\\\\\"" }
          GCL ¦ RUN ¦ every-branch ¦ { if true --> print 1 [] true --> print 2 fi } ¦ { print 12 }
          TRINITY ¦ RUN ¦ div-toward-zero ¦ program print -7 div 2, -6 div 2; end; ¦ program print -3, -3; end;
          TRINITY ¦ RUN ¦ no-short-circuit ¦ program print true & false; end; ¦ program print false; end;
          LANSCII ¦ RUN ¦ short-circuit ¦ { (true \\/ 1 / 0 = 0 ? write </>) } ¦ { write </> }
          VECTORINOX ¦ RUN ¦ assignment-shares ¦ begin vars v, w: vec v := {1}; w := v; w[1] := 2; write v end ¦ write {2}
          """)
  void aFaultTakesOneProgramForAnother(
      Language language, Stage stage, String name, String given, String taken) {
    Fault fault =
        Catalogue.of(language, stage).stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    assertEquals(
        reference(language, stage, new Program(taken, "")), reply(fault, new Program(given, "")));
  }
}
