package trinity.grader.interview;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import trinity.toolkit.Stage;

/** The faults that a made-up team may have. Each shows at some stages. */
enum Fault {
  NONE(Stage.LEX, Stage.RUN),
  SPLITS_LESS_OR_EQUAL(Stage.LEX, Stage.LEX),
  TRUE_IS_A_NAME(Stage.LEX, Stage.LEX),
  CUTS_LONG_NAMES(Stage.LEX, Stage.LEX),
  DROPS_SEMICOLONS(Stage.LEX, Stage.LEX),
  LOSES_COUNT_OF_LINES(Stage.LEX, Stage.LEX),
  SKIPS_BAD_CHARACTERS(Stage.LEX, Stage.LEX),
  GROUPS_TO_THE_RIGHT(Stage.PARSE, Stage.PARSE),
  SWAPS_COMPARED(Stage.PARSE, Stage.PARSE),
  DROPS_THIRD_STATEMENT(Stage.PARSE, Stage.PARSE),
  MISPLACES_LATE_ERRORS(Stage.PARSE, Stage.PARSE),
  PRINTS_NOTHING(Stage.LEX, Stage.PARSE),
  REFUSES_COMPARISONS(Stage.PARSE, Stage.RUN),
  FINDS_ONLY_UNDECLARED(Stage.CHECK, Stage.CHECK),
  FORGETS_THIRD_NAME(Stage.CHECK, Stage.CHECK),
  GIVES_ALL_THE_FIRST_TYPE(Stage.CHECK, Stage.CHECK),
  ABORTS_SILENTLY(Stage.RUN, Stage.RUN),
  MISPRINTS(Stage.RUN, Stage.RUN),
  STOPS_PRINTING(Stage.RUN, Stage.RUN);

  private final Set<Stage> stages;

  Fault(Stage first, Stage last) {
    stages = EnumSet.range(first, last);
  }

  static List<Fault> at(Stage stage) {
    return Stream.of(values()).filter(fault -> fault.stages.contains(stage)).toList();
  }
}
