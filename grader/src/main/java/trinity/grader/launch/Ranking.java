package trinity.grader.launch;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trinity.grader.host.EntryPoint;
import trinity.grader.host.Sources;
import trinity.toolkit.Stage;

/** Orders a submission's entry points by what their names, in English or Spanish, say of them. */
final class Ranking {
  /** The names of each of a course's four stages. */
  private static final List<Pattern> STAGES =
      List.of(
          Pattern.compile("(?<!f|comp)lex|scan|token"),
          Pattern.compile("pars|sinta[xc]|synta[xc]|yacc|gramm?a"),
          Pattern.compile("check|che[cq]|context|seman|typec|verific|static|estatic"),
          Pattern.compile("interp|eval|ejecutor|executor|transl|tradu"));

  private static final Pattern DELIVERY =
      Pattern.compile(
          "(?:entrega|etapa|fase|parte?|stage|phase)(?:[-_ ]*+0?([1-4])(?![0-9])|[-_ ]++(i{1,3}|iv)\\b)");
  private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv");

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
  private final boolean hasStageFolders;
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
    hasStageFolders =
        entries.stream()
                .map(entry -> stageIn(Sources.folder(entry.file())))
                .filter(number -> number != 0)
                .distinct()
                .count()
            > 1;
    holdsLaterStage = entries.stream().anyMatch(entry -> stageOf(entry.file()) > this.stage);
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
                    .thenComparingInt(entry -> distance(stageOf(entry.file())))
                    .thenComparingInt(entry -> distance(stageIn(Sources.stem(entry.file()))))
                    .thenComparing(
                        entry -> !isMain(entry.file()) && entry.kind() != EntryPoint.Kind.BINARY)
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
    return !listsTokens && (named == 0 || named >= stage) && !isPartOfThisStage(entry.file());
  }

  /** As {@code Etapa 4/parser.py} is beside {@code Etapa 4/translator.py}. */
  private boolean isPartOfThisStage(String file) {
    int byName = stageIn(Sources.stem(file));
    return byName != 0
        && byName < stage
        && entries.stream()
            .filter(other -> rank(other) == Rank.THIS_STAGE)
            .anyMatch(
                other -> isMain(other.file()) || stageIn(Sources.stem(other.file())) == stage);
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

  private int distance(int named) {
    return named == 0 ? 0 : Math.abs(named - stage);
  }

  private boolean isMain(String file) {
    String stem = plain(Sources.stem(file));
    return stem.equals(language) || stem.matches("run|_*main_*|principal|correr|ejecutar|start");
  }

  /**
   * 0 if nothing names a stage. The folder comes first if it is a delivery's or one of several for
   * stages: {@code Etapa 4/parser.py} is the parser that grew into the last stage.
   */
  private int stageOf(String file) {
    int byFolder = stageIn(Sources.folder(file));
    int byName = stageIn(Sources.stem(file));
    boolean folderDecides = hasStageFolders || DELIVERY.matcher(plain(Sources.folder(file))).find();
    return byName == 0 || (folderDecides && byFolder != 0) ? byFolder : byName;
  }

  private static int stageIn(String name) {
    Matcher delivery = DELIVERY.matcher(plain(name));
    if (delivery.find()) {
      return delivery.group(1) != null
          ? Integer.parseInt(delivery.group(1))
          : ROMAN.indexOf(delivery.group(2)) + 1;
    }
    int number = STAGES.size();
    while (number > 0 && !STAGES.get(number - 1).matcher(plain(name)).find()) {
      number--;
    }
    return number;
  }

  private static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }
}
