package trinity.generator.shrink;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Span;
import trinity.generator.Node;
import trinity.generator.Operators;
import trinity.generator.Profile;
import trinity.generator.Reading;
import trinity.generator.shrink.Trait.Sort;
import trinity.toolkit.Stage;

/**
 * Takes programs apart into their traits. Most come twice, exactly and loosely, so that a fault can
 * be told as widely as it reaches: {@code "a\n"} has both {@code \n} and {@code an escape}. It
 * needs a deep stack.
 */
public final class Traits {
  private final Profile profile;
  private final Stage stage;
  private final TokenTraits tokens;

  /** For each infix operator, the first of those that rank alike. */
  private final Map<String, String> levels = new HashMap<>();

  public Traits(Profile profile, Stage stage) {
    this.profile = profile;
    this.stage = stage;
    tokens = new TokenTraits(profile, stage);
    new Operators(profile)
        .levels()
        .forEach(level -> level.forEach(operator -> levels.put(operator, level.get(0))));
  }

  /** A program with a syntax error has the traits of the program that it was meant to be, too. */
  public Set<Trait> of(Reading reading) {
    Set<Trait> found = new TreeSet<>();
    tokens.addTo(found, reading);
    Repair repair = stage == Stage.LEX ? null : Repair.of(profile, reading);
    if (repair != null) {
      repair.tree().all().forEach(node -> addNode(found, node));
      addNames(found, repair.tree());
      if (holdsItsOwnKind(repair.tree())) {
        found.add(new Trait(Sort.CONSTRUCT, "an inner " + repair.tree().kind()));
      }
      // Some teams take a program for one block, and refuse whatever else stands in it.
      repair.tree().children().stream()
          .filter(child -> !child.is(Outline.Category.BLOCK))
          .forEach(child -> found.add(new Trait(Sort.PAIR, child.role() + " outside any block")));
    }
    reading.errors().forEach(error -> addMistake(found, reading, error, repair));
    if (reading.errors().size() > 1) {
      found.add(new Trait(Sort.MISTAKE, "several errors"));
    }
    return found;
  }

  /** Empty for a valid program. Which code a syntax error gets is only a matter of advice. */
  static String endingOf(Reading reading) {
    List<Diagnostic> errors = reading.errors();
    if (errors.isEmpty()) {
      return "";
    }
    return reading.failedStage() == Stage.PARSE
        ? "syntax, at " + errors.get(0).fact("kind")
        : errors.get(0).code().id();
  }

  /**
   * Every program has its root's kind, so a team that fails only on an inner one needs this too.
   */
  private static boolean holdsItsOwnKind(Node root) {
    return !root.is(Outline.Category.BLOCK)
        && root.all().stream().filter(node -> node.kind().equals(root.kind())).count() > 1;
  }

  private void addNode(Set<Trait> found, Node node) {
    List<String> names = namesOf(node);
    names.forEach(name -> found.add(new Trait(Sort.CONSTRUCT, name)));
    String name = names.get(names.size() - 1);
    String types =
        node.children().stream()
            .map(child -> withoutSize(requireNonNullElse(child.outline().type(), "")))
            .distinct()
            .collect(Collectors.joining(" "));
    if (!types.isBlank()) {
      found.add(new Trait(Sort.DETAIL, name + " of " + types));
      found.add(new Trait(Sort.DETAIL, node.kind() + " of " + types));
    }
    if (node.outline().marks().stream().anyMatch(mark -> mark.role().equals("parenthesis"))) {
      found.add(new Trait(Sort.CONSTRUCT, "parentheses"));
    }
    for (Outline.Branch list : node.outline().branches()) {
      int size = list.nodes().size();
      String own = node.kind() + "." + list.role();
      if (size > 0) {
        found.add(new Trait(Sort.DETAIL, "a " + own));
      }
      for (String where : List.of(list.role(), own)) {
        if (size == 0) {
          found.add(new Trait(Sort.ABSENCE, "no " + where));
        }
        IntStream.rangeClosed(2, Math.min(size, 3))
            .forEach(least -> found.add(new Trait(Sort.DETAIL, least + " of " + where)));
      }
    }
    Node before = null;
    for (Node child : node.children()) {
      addPairs(found, node, child);
      if (before != null && before.role().equals(child.role())) {
        found.add(new Trait(Sort.PAIR, "something after " + before.kind()));
        found.add(new Trait(Sort.PAIR, child.kind() + " after something"));
        // `print 1, 8` prints 18, which a team that writes 1.0 cannot show.
        if (child.role().equals("item")
            && !before.is(Outline.Category.STRING)
            && !child.is(Outline.Category.STRING)) {
          found.add(new Trait(Sort.CONSTRUCT, "values that touch"));
        }
      }
      before = child;
    }
  }

  private void addPairs(Set<Trait> found, Node parent, Node child) {
    List<String> outer = namesOf(parent);
    List<String> inner = namesOf(child);
    boolean isBare =
        child.outline().marks().stream().noneMatch(mark -> mark.role().equals("parenthesis"));
    for (String one : outer) {
      for (String other : inner) {
        found.add(new Trait(Sort.PAIR, other + " in " + one));
        found.add(
            new Trait(
                Sort.PAIR,
                other + (isBare ? "" : " in parentheses") + " as " + child.role() + " of " + one));
        if (isBare && parent.isOperation() && child.isOperation()) {
          // Precedence decides between two operators, whichever of them comes first.
          found.add(new Trait(Sort.PAIR, other + " beside " + one));
        }
      }
    }
  }

  /** What a node may be called, from the loosest to the most exact. */
  private List<String> namesOf(Node node) {
    List<String> names = new ArrayList<>(List.of(node.kind()));
    Outline outline = node.outline();
    String operator =
        (outline.attribute("operator") + outline.attribute("operators")).split(" ", -1)[0];
    if (levels.containsKey(operator) && node.children().size() > 1) {
      names.add("level " + levels.get(operator));
    }
    String detail = operator + withoutSize(outline.attribute("type"));
    names.addAll(detail.isEmpty() ? List.of() : List.of(node.kind() + " " + detail));
    return names;
  }

  private static String withoutSize(String type) {
    return type.split("[(\\[]", -1)[0];
  }

  /** Two declarations of one name test scopes. */
  private static void addNames(Set<Trait> found, Node tree) {
    Set<String> declared = new HashSet<>();
    for (Node node : tree.all()) {
      boolean declares =
          node.outline().declaration() == null
              && (!node.children().isEmpty() || !node.outline().attribute("type").isEmpty());
      for (String name : declares ? List.of("name", "names", "variable") : List.<String>of()) {
        for (String each : node.outline().attribute(name).split(", ", -1)) {
          if (!each.isEmpty() && !declared.add(each)) {
            found.add(new Trait(Sort.DETAIL, "a name used again"));
          }
        }
      }
    }
  }

  private void addMistake(
      Set<Trait> found, Reading reading, Diagnostic error, @Nullable Repair repair) {
    List<String> texts = new ArrayList<>(List.of(error.code().category().toString()));
    Span place = error.hasPlace() ? error.placeOf("token") : Span.at(0);
    switch (error.code().category()) {
      case LEXICAL -> {
        String text = reading.text().substring(place.start(), place.end());
        texts.add(error.code().id());
        texts.add(
            text.chars().allMatch(c -> c < 128)
                ? "stray " + text.replaceFirst("(?s)(?<=.).*", "")
                : "stray beyond ASCII");
      }
      case SYNTAX -> {
        texts.add("stops at " + error.fact("kind"));
        texts.addAll(repair == null ? List.of() : List.of(repair.change()));
      }
      default -> texts.add(error.code().id());
    }
    Node around = repair == null ? null : repair.nodeAround(place);
    for (String name : around == null ? List.<String>of() : namesOf(around)) {
      found.add(new Trait(Sort.MISTAKEN_CONSTRUCT, "a mistake in " + name));
    }
    texts.forEach(text -> found.add(new Trait(Sort.MISTAKE, text)));
  }
}
