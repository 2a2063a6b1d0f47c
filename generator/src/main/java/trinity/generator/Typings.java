package trinity.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.toolkit.Stage;

/**
 * Which operands each operator takes, found out by asking the checker about the operands of the
 * language's profile: one of each type.
 */
public final class Typings {
  /**
   * An expression of some type.
   *
   * @param type without its size
   * @param declaration of the variable that it is; empty if it is a literal
   * @param literal of the same type; the variable again if there is none
   * @param holders instructions that take a value of this type alone, in place of {@code …}
   */
  private record Operand(
      String type, String text, String declaration, String literal, List<String> holders) {}

  /** An operator with its operands. */
  public record Use(String text, List<String> operands) {}

  /** An operator's uses that are well typed, and the others. */
  public record Typing(String name, String operator, List<Use> right, List<Use> wrong) {}

  private static final Pattern VARIABLE = Pattern.compile("\\b[a-z]\\b");

  private final Profile profile;
  private final List<Operand> operands = new ArrayList<>();
  private final List<Typing> all = new ArrayList<>();

  public Typings(Profile profile) {
    this.profile = profile;
    for (Sheet.Entry entry : profile.section("operands")) {
      List<String> parts = Stream.of(entry.value().split("¦", -1)).map(String::strip).toList();
      operands.add(
          new Operand(
              entry.key(),
              parts.get(0),
              parts.get(1),
              parts.get(2),
              parts.subList(3, parts.size())));
    }
    List<String> texts = operands.stream().map(Operand::text).toList();
    Operators operators = new Operators(profile);
    for (String infix : operators.infix()) {
      List<Use> uses = new ArrayList<>();
      for (String left : texts) {
        texts.forEach(
            right -> uses.add(new Use(left + " " + infix + " " + right, List.of(left, right))));
      }
      add("", infix, uses);
    }
    for (String prefix : operators.prefix()) {
      add(
          "prefix-",
          prefix,
          texts.stream()
              .map(text -> new Use(Operators.applied(prefix, text), List.of(text)))
              .toList());
    }
    for (String postfix : operators.postfix()) {
      if (!profile.words("selections").contains(postfix)) {
        add(
            "postfix-",
            postfix,
            texts.stream().map(text -> new Use(text + postfix, List.of(text))).toList());
      }
    }
  }

  public List<Typing> all() {
    return all;
  }

  /** The instructions that take a value of one type alone. */
  public List<String> holders() {
    return operands.stream().flatMap(operand -> operand.holders().stream()).toList();
  }

  /** The types of the operands, without their sizes. */
  public List<String> typesOf(Use use) {
    return use.operands().stream().map(text -> operand(text).type()).toList();
  }

  /** The text of a use, with literals in place of its variables. */
  public String withLiterals(Use use) {
    return VARIABLE
        .matcher(use.text())
        .replaceAll(name -> Matcher.quoteReplacement(operand(name.group()).literal()));
  }

  private Operand operand(String text) {
    return operands.stream().filter(each -> each.text().equals(text)).findFirst().orElseThrow();
  }

  /** A program of one instruction, which declares the variables that {@code uses} mentions. */
  public String block(String instruction, String uses) {
    List<String> declarations =
        operands.stream()
            .filter(operand -> !operand.declaration().isEmpty())
            .filter(operand -> uses.matches(".*\\b" + operand.text() + "\\b.*"))
            .map(Operand::declaration)
            .toList();
    return declarations.isEmpty()
        ? profile.fill("program", instruction)
        : profile.fill(
            "block",
            String.join(profile.fill("declaration-separator") + " ", declarations),
            instruction);
  }

  private void add(String fixity, String operator, List<Use> uses) {
    Typing typing =
        new Typing(
            fixity + profile.nameOf(operator), operator, new ArrayList<>(), new ArrayList<>());
    for (Use use : uses) {
      // The place may not suit the result, but any other error is the operator's.
      boolean isRight =
          errorsIn(profile.fill("use", use.text())).stream()
              .allMatch(error -> error.code() == CommonCode.WRONG_TYPE);
      (isRight ? typing.right() : typing.wrong()).add(use);
    }
    all.add(typing);
  }

  private List<Diagnostic> errorsIn(String instruction) {
    return profile.read(block(instruction, instruction), Stage.CHECK).errors();
  }
}
