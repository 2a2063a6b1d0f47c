package trinity.grader.launch;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import trinity.grader.host.EntryPoint;
import trinity.grader.host.Sources;
import trinity.toolkit.Stage;

/** Orders a submission's entry points by what their names, in English or Spanish, say of them. */
final class Ranking {
  /** The names of each of a course's four stages, or of the folder of its delivery. */
  private static final List<Pattern> STAGES =
      List.of(
          stage("(?<!f|comp)lex|scan|token", 1),
          stage("pars|sinta[xc]|synta[xc]|yacc|gramm?a", 2),
          stage("check|che[cq]|context|seman|typec|verific|static|estatic", 3),
          stage("interp|eval|ejecutor|executor|transl|tradu", 4));

  private static final Pattern CHORE =
      Pattern.compile(
          "(?:^|/)(?:(?:run_?|correr_?)?(?:tests?|pruebas?)(?![a-z])|(?:examples?|ejemplos?)/"
              + "|(?:setup|install|instalar|clean|limpiar|build|compile|compilar|make|configure"
              + "|gradlew|mvnw|conftest)(?:\\.\\w+)?$)");

  /** From the likeliest to the least likely. */
  private enum Rank {
    RUN,
    MAIN,
    THIS_STAGE,
    MAIN_OF_ANOTHER_STAGE,
    UNKNOWN,
    LATER_STAGE,
    EARLIER_STAGE,
    MODULE
  }

  private final int stage;
  private final String language;
  private final List<EntryPoint> entries;
  private final Sources sources;
  private final boolean holdsLaterStage;

  Ranking(Stage stage, String language, List<EntryPoint> entries, Sources sources) {
    this.stage =
        switch (stage) {
          case LEX -> 1;
          case PARSE -> 2;
          case CHECK -> 3;
          default -> 4;
        };
    this.language = language;
    this.entries = entries;
    this.sources = sources;
    holdsLaterStage = entries.stream().anyMatch(entry -> stageOf(entry.file()) > this.stage);
  }

  private static Pattern stage(String words, int number) {
    return Pattern.compile(
        words + "|(?:entrega|etapa|fase|parte?|stage|phase)[-_ ]?0?" + number + "(?![0-9])");
  }

  /** Less the scripts that test, build or install, unless there is nothing else. */
  List<EntryPoint> sorted() {
    List<EntryPoint> kept =
        entries.stream().filter(entry -> !CHORE.matcher(plain(entry.file())).find()).toList();
    return (kept.isEmpty() ? entries : kept)
        .stream()
            .sorted(
                Comparator.comparing(this::rank)
                    // Of the earlier stages the last is the nearest, and of the later the first.
                    .thenComparingInt(entry -> distance(entry.file()))
                    .thenComparing(entry -> !isMain(entry.file()))
                    .thenComparing(EntryPoint::kind)
                    .thenComparingInt(entry -> Sources.depth(entry.file())))
            .toList();
  }

  /** Whether an entry point that works is the one for the suite's stage. */
  boolean fits(EntryPoint entry, boolean listsTokens) {
    Rank rank = rank(entry);
    int named = stageOf(entry.file());
    if (rank == Rank.RUN) {
      return true;
    } else if (stage == 1) {
      return listsTokens || rank == Rank.THIS_STAGE;
    }
    return !listsTokens && (named == 0 || named >= stage);
  }

  private Rank rank(EntryPoint entry) {
    String file = entry.file();
    int named = stageOf(file);
    if (plain(Sources.stem(file)).equals("run") && Sources.depth(file) == 0) {
      return Rank.RUN;
    } else if (entry.kind() == EntryPoint.Kind.MODULE && !isMain(file)) {
      return Rank.MODULE;
    } else if (named == stage) {
      return Rank.THIS_STAGE;
    } else if (named != 0) {
      return named < stage ? Rank.EARLIER_STAGE : Rank.LATER_STAGE;
    } else if (isMain(file) || entry.kind() == EntryPoint.Kind.BINARY) {
      return holdsLaterStage || leavesOutThisStage(entry) ? Rank.MAIN_OF_ANOTHER_STAGE : Rank.MAIN;
    }
    return Rank.UNKNOWN;
  }

  /** Whether a source names none of the files for the stage, as one of an earlier stage would. */
  private boolean leavesOutThisStage(EntryPoint main) {
    List<String> stems =
        entries.stream()
            .map(EntryPoint::file)
            .filter(file -> stageOf(file) == stage)
            .map(Sources::stem)
            .toList();
    return main.kind() == EntryPoint.Kind.PROGRAM
        && !stems.isEmpty()
        && stems.stream().noneMatch(sources.text(main.file())::contains);
  }

  private int distance(String file) {
    return stageOf(file) == 0 ? 0 : Math.abs(stageOf(file) - stage);
  }

  private boolean isMain(String file) {
    String stem = plain(Sources.stem(file));
    return stem.equals(language) || stem.matches("run|_*main_*|principal|correr|ejecutar|start");
  }

  /** By the file's name, or else by its folders; 0 if they name no stage. */
  private static int stageOf(String file) {
    for (String part : List.of(Sources.stem(file), Sources.folder(file))) {
      for (int number = STAGES.size(); number > 0; number--) {
        if (STAGES.get(number - 1).matcher(plain(part)).find()) {
          return number;
        }
      }
    }
    return 0;
  }

  private static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }
}
