package trinity.generator.fault;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.core.Wording;
import trinity.generator.Operators;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.Sheet;
import trinity.generator.Typings;
import trinity.generator.suite.SuiteMaker;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.DeepStack;

/**
 * The typical faults of one stage of a language: those that its sheets list, and those that follow
 * from its tokens, its precedence and its typing rules.
 */
public final class Catalogue {
  private final Profile profile;
  private final Stage stage;
  private final List<Fault> faults = new ArrayList<>();
  private final Set<String> onlySplit = new HashSet<>();

  private Catalogue(AnyLanguage language, Stage stage) {
    this.profile = new Profile(language);
    this.stage = stage;
  }

  public static List<Fault> of(AnyLanguage language, Stage stage) {
    Catalogue catalogue = new Catalogue(language, stage);
    catalogue
        .profile
        .words("shared-faults")
        .forEach(name -> catalogue.addSheet(Sheet.read("faults/" + name + ".txt")));
    catalogue.addSheet(Sheet.of(language, "faults"));
    switch (stage) {
      case LEX -> catalogue.addTokenFaults();
      case PARSE -> catalogue.addGrammarFaults();
      case CHECK -> catalogue.addTypingFaults();
      default -> {
        // The later stages have only what the sheets list.
      }
    }
    return language instanceof LanguageFile
        ? DeepStack.call(catalogue::possibleFaults)
        : List.copyOf(catalogue.faults);
  }

  /** Nobody chose the faults of a language from a file, so those that it gives no room for go. */
  private List<Fault> possibleFaults() {
    SuiteMaker maker = new SuiteMaker(profile.language(), stage, SuiteMaker.USUAL_SEED);
    Fault none = Fault.none(profile.language(), stage);
    Map<Program, String> right = new LinkedHashMap<>();
    Stream.concat(maker.systematic().stream(), maker.suite(2 * SuiteMaker.USUAL_SIZE).stream())
        .forEach(
            sample -> right.computeIfAbsent(sample.program(), program -> gistOf(none, program)));
    return faults.stream()
        .filter(
            fault ->
                right.entrySet().stream()
                    .anyMatch(each -> differ(fault, gistOf(fault, each.getKey()), each.getValue())))
        .toList();
  }

  /** The listing and the places of the errors. A fault that changes only a message is none. */
  private static String gistOf(Fault fault, Program program) {
    Reply reply = fault.reply("", program, Format.TEXT);
    return Stream.concat(
            Stream.of(reply.out()), reply.err().lines().filter(line -> line.contains("-->")))
        .collect(Collectors.joining("\n"));
  }

  /** Splitting `a1` moves the `1` along. That is no fault where the two were apart anyway. */
  private boolean differ(Fault fault, String one, String other) {
    String place = onlySplit.contains(fault.name()) ? "[0-9]+:[0-9]+ *" : "^$";
    return !one.replaceAll(place, "").equals(other.replaceAll(place, ""));
  }

  /** A translation can be wrong in every way that a run can. */
  private void addSheet(Sheet sheet) {
    for (Sheet.Entry entry : sheet.entries()) {
      if (entry.section().equals(stage.toString())
          || (stage == Stage.TRANSLATE && entry.section().equals("run"))) {
        List<String> lines = entry.value().lines().toList();
        // A shared fault that goes by roles would mean something else in a loaded language's tree.
        boolean goesByRoles = entry.value().contains("\nrefuse (");
        if (!goesByRoles || profile.language() instanceof Language) {
          add(entry.key(), lines.get(0), lines.subList(1, lines.size()));
        }
      }
    }
  }

  private void addTokenFaults() {
    String keywords =
        profile.keywords().stream().map(Pattern::quote).collect(Collectors.joining("|"));
    add(
        "keyword-as-prefix",
        "ends a name after a keyword that it starts with",
        List.of("code \\b(?!(?:" + keywords + ")\\b)(" + keywords + ")(?=[A-Za-z]) ⇒ $1␣"));
    add(
        "keyword-before-a-digit",
        "ends a keyword at a digit or `_`",
        List.of("code \\b(" + keywords + ")(?=[0-9_]) ⇒ $1␣"));
    add(
        "keywords-in-any-case",
        "takes a keyword in capitals for the keyword",
        profile.keywords().stream()
            .map(keyword -> "code \\b(?i:" + Pattern.quote(keyword) + ")\\b ⇒ " + keyword)
            .toList());
    for (String keyword : profile.keywords()) {
      // The lexer sees a name of the same length, and the listing gets the keyword back.
      String name = keyword.substring(0, keyword.length() - 1) + "Q";
      add(
          "no-keyword-" + keyword,
          "takes " + Wording.quote(keyword) + " for a name",
          List.of(
              "swap " + keyword + " ⇒ " + name,
              "output \\b" + Pattern.quote(name) + "\\b ⇒ " + keyword));
    }
    for (String symbol : profile.symbols()) {
      if (symbol.length() > 1) {
        String apart = symbol.charAt(0) + "␣" + symbol.substring(1);
        add(
            "splits-" + profile.nameOf(symbol),
            "does not read " + Wording.quote(symbol) + " as one token",
            List.of("swap " + symbol + " ⇒ " + apart));
      }
    }
  }

  private void addGrammarFaults() {
    for (String token : profile.words("often-optional")) {
      add(
          "no-need-for-" + profile.nameOf(token),
          "does not mind a missing " + Wording.quote(token),
          List.of("supply " + token));
    }
    PrecedenceFaults.forEach(
        profile,
        new Operators(profile),
        (name, description, rule) -> {
          Defect defect = new Defect();
          defect.misreadings.add(reading -> Regrouping.apply(profile, reading, rule));
          add(name, description, defect);
        });
  }

  private void addTypingFaults() {
    for (Typings.Typing typing : new Typings(profile).all()) {
      boolean isInfix = typing.right().get(0).operands().size() == 2;
      String operator = Pattern.quote(typing.operator());
      if (profile.words("checked-apart").contains(typing.operator())) {
        continue;
      }
      add(
          "unchecked-" + typing.name(),
          "does not check the "
              + (isInfix ? "operands" : "operand")
              + " of "
              + Wording.quote(typing.operator()),
          List.of(
              "miss ^"
                  + (isInfix ? "(?!" : "(?=")
                  + ".* operand=).* operator="
                  + operator
                  + "( |$)"));
    }
  }

  private void add(String name, String description, List<String> actions) {
    if (actions.stream().allMatch(action -> action.matches("(code|swap) .* ⇒ .*␣.*"))) {
      onlySplit.add(name);
    }
    add(
        name,
        description,
        Actions.defectOf(profile, stage == Stage.TRANSLATE ? Stage.RUN : stage, actions));
  }

  private void add(String name, String description, Defect defect) {
    // Two spellings of one token lead to one name, and to the same fault.
    if (faults.stream().noneMatch(fault -> fault.name().equals(name))) {
      faults.add(new Fault(name, description, profile.language(), stage, defect));
    }
  }
}
