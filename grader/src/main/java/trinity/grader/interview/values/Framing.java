package trinity.grader.interview.values;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Atoms.Atom;
import trinity.grader.interview.Sample;
import trinity.grader.reference.Script;

/**
 * What a team prints around a program's own output.
 *
 * @param field the field that holds the output, if the team answers in JSON; otherwise empty
 * @param banner the shapes of the atoms that come before any output, and likewise the footer
 * @param prompts what it prints before it reads a value, or before the cells of a matrix
 */
record Framing(String field, List<String> banner, List<String> footer, List<Pattern> prompts) {
  private static final int LONGEST_PROMPT = 40;
  private static final String ANY_NAME = "[A-Za-z]\\w{0,80}+";
  private static final String ANY_NUMBER = "[0-9]{1,9}+";

  /** Takes answers that have their values, since one that lacks them may lack its footer too. */
  static Framing learn(List<Sample> samples) {
    String field =
        samples.stream()
            .map(Framing::fieldIn)
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    Framing bare = new Framing(field, List.of(), List.of(), List.of());
    List<Atoms> outputs = samples.stream().map(each -> new Atoms(bare.unframed(each))).toList();
    // All the outputs may start with a number, which is no banner if the values need it.
    Predicate<Framing> keepsValues =
        framing ->
            samples.stream().allMatch(each -> ValueLearner.hasValues(each, framing.unframed(each)));
    List<String> banner = shared(outputs, 1);
    while (!banner.isEmpty()
        && !keepsValues.test(new Framing(field, banner, List.of(), List.of()))) {
      banner.remove(banner.size() - 1);
    }
    List<String> footer = shared(outputs, -1);
    while (!footer.isEmpty() && !keepsValues.test(new Framing(field, banner, footer, List.of()))) {
      footer.remove(0);
    }
    Framing framing = new Framing(field, banner, footer, List.of());
    return new Framing(
        field,
        banner,
        footer,
        samples.stream().flatMap(each -> framing.promptIn(each).stream()).toList());
  }

  private static String fieldIn(Sample sample) {
    return asJson(sample.reply().out()).properties().stream()
        .filter(
            field ->
                field.getValue().isTextual()
                    && field.getValue().asText().equals(sample.right().printed().text()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  /** A missing node unless the text is a JSON object. */
  static JsonNode asJson(String out) {
    try {
      return out.startsWith("{\"") ? new ObjectMapper().readTree(out) : MissingNode.getInstance();
    } catch (JsonProcessingException notJson) {
      return MissingNode.getInstance();
    }
  }

  /** The atoms that all outputs start with, or for a negative step end with. */
  private static List<String> shared(List<Atoms> outputs, int step) {
    int shortest = outputs.stream().mapToInt(Atoms::size).min().orElse(0);
    List<String> shared = new ArrayList<>();
    for (int i = 0; i < shortest; i++) {
      int index = i;
      List<String> shapes =
          outputs.stream()
              .map(atoms -> atoms.get(step > 0 ? index : atoms.size() - 1 - index).shape())
              .distinct()
              .toList();
      if (shapes.size() > 1) {
        break;
      }
      shared.add(step > 0 ? shared.size() : 0, shapes.get(0));
    }
    return shared;
  }

  /**
   * The words before a probe's first number, if they vary with the program: a prompt may name its
   * variable, and "Matrix 2x3" gives sizes. Words that never vary are notation.
   */
  private Optional<Pattern> promptIn(Sample probe) {
    Atoms output = new Atoms(unframed(probe));
    Atoms printed = new Atoms(probe.right().printed().text());
    String first =
        printed.between(0, printed.size()).stream()
            .filter(atom -> !atom.isSymbol())
            .map(Atom::text)
            .findFirst()
            .orElse("");
    List<Integer> mentions = output.indicesOf(first);
    boolean reads = !probe.right().question().input().isEmpty();
    // A team may echo its input, so the value that was printed is the last.
    int end =
        mentions.isEmpty()
            ? output.size() - printed.size()
            : mentions.get(reads ? mentions.size() - 1 : 0);
    List<Atom> before = output.between(0, Math.max(0, end));
    return (reads || before.stream().anyMatch(Atom::isDigits))
            && before.size() <= LONGEST_PROMPT
            && before.stream().anyMatch(Atom::isWord)
        ? Optional.of(
            Pattern.compile(
                before.stream().map(Framing::patternOf).collect(Collectors.joining("\\s*+"))))
        : Optional.empty();
  }

  private static String patternOf(Atom atom) {
    if (atom.isDigits()) {
      return ANY_NUMBER;
    }
    return Script.isLeaf(atom.text()) ? ANY_NAME : Pattern.quote(atom.text());
  }

  boolean hasWords() {
    return Stream.concat(banner.stream(), footer.stream())
        .anyMatch(atom -> Character.isLetter(atom.codePointAt(0)));
  }

  /** The program's own output with the prompts, and whatever the team says after it. */
  String unframed(Sample sample) {
    String out = sample.reply().out();
    String text = field.isEmpty() ? out : asJson(out).path(field).asText();
    if (banner.isEmpty() && footer.isEmpty()) {
      return text;
    }
    Atoms atoms = new Atoms(text);
    int size = atoms.size();
    int from =
        size >= banner.size() && atoms.shapes(0, banner.size()).equals(banner) ? banner.size() : 0;
    boolean closes =
        !footer.isEmpty()
            && size - from >= footer.size()
            && atoms.shapes(size - footer.size(), size).equals(footer);
    return text.substring(
        from == 0 ? 0 : atoms.get(from - 1).end(),
        closes ? atoms.get(size - footer.size()).start() : text.length());
  }

  /** Likewise, less the prompts that the program does not print itself. */
  String output(Sample sample) {
    String output = unframed(sample);
    for (Pattern prompt : prompts) {
      if (!prompt.matcher(sample.right().printed().text()).find()) {
        output = prompt.matcher(output).replaceAll(" ");
      }
    }
    return output;
  }
}
