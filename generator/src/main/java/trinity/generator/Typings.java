package trinity.generator;

import java.util.ArrayList;
import java.util.List;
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
   * @param declaration of the variable that it is; empty if it is a literal
   * @param holder an instruction that takes a value of this type alone, in place of {@code …}
   */
  private record Operand(String text, String declaration, String holder) {}

  /** An operator with its operands. */
  public record Use(String text, List<String> operands) {}

  /** An operator's uses that are well typed, and the others. */
  public record Typing(String name, String operator, List<Use> right, List<Use> wrong) {}

  private final Profile profile;
  private final List<Operand> operands = new ArrayList<>();
  private final List<Typing> all = new ArrayList<>();

  public Typings(Profile profile) {
    this.profile = profile;
    for (Sheet.Entry entry : profile.section("operands")) {
      String[] parts = entry.value().split("¦", -1);
      operands.add(new Operand(parts[0].strip(), parts[1].strip(), parts[2].strip()));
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
    return operands.stream().map(Operand::holder).toList();
  }

  /** The first of some instructions that is well typed with the expression in it; or none. */
  public List<String> holding(String expression, List<String> holders) {
    return holders.stream()
        .filter(holder -> errorsIn(holder.replace("…", expression)).isEmpty())
        .limit(1)
        .toList();
  }

  /** A block with these instructions, which declares the variables that {@code uses} mentions. */
  public String block(List<String> instructions, String uses) {
    List<String> declarations =
        operands.stream()
            .filter(operand -> !operand.declaration().isEmpty())
            .filter(operand -> uses.matches(".*\\b" + operand.text() + "\\b.*"))
            .map(Operand::declaration)
            .toList();
    String body = profile.sequence(instructions);
    return declarations.isEmpty()
        ? profile.fill("program", body)
        : profile.fill(
            "block", String.join(profile.fill("declaration-separator") + " ", declarations), body);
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
    return profile.read(block(List.of(instruction), instruction), Stage.CHECK).errors();
  }
}
