package trinity.grader.interview;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.core.Outline;
import trinity.core.Position;
import trinity.core.Source;

/** A tree as a made-up team builds and prints it. */
record MadeUpTree(String kind, String role, String text, Position place, List<MadeUpTree> parts) {
  static MadeUpTree of(Outline node, String role, Source source, Fault fault) {
    List<MadeUpTree> parts = new ArrayList<>();
    for (Outline.Branch branch : node.branches()) {
      for (int i = 0; i < branch.nodes().size(); i++) {
        Outline child = branch.nodes().get(i);
        if (fault != Fault.DROPS_THIRD_STATEMENT || i != 2 || !child.kind().equals("Assign")) {
          parts.add(of(child, branch.role(), source, fault));
        }
      }
    }
    String text = String.join(" ", node.attributes().values());
    MadeUpTree tree = new MadeUpTree(node.kind(), role, text, source.position(node), parts);
    if (fault == Fault.SWAPS_COMPARED && text.equals("<")) {
      return tree.with(role, parts.get(1), parts.get(0));
    } else if (fault == Fault.GROUPS_TO_THE_RIGHT
        && tree.isAdditive()
        && parts.get(0).isAdditive()) {
      MadeUpTree left = parts.get(0);
      return left.with(
          role, left.parts.get(0), tree.with("right", left.parts.get(1), parts.get(1)));
    }
    return tree;
  }

  private boolean isAdditive() {
    return kind.equals("Binary") && text.matches("[-+]");
  }

  private MadeUpTree with(String newRole, MadeUpTree first, MadeUpTree second) {
    return new MadeUpTree(
        kind,
        newRole,
        text,
        place,
        List.of(first.as(parts.get(0).role), second.as(parts.get(1).role)));
  }

  private MadeUpTree as(String newRole) {
    return new MadeUpTree(kind, newRole, text, place, parts);
  }

  void print(Manner manner, int depth, StringBuilder out) {
    if (manner.omitsDeclarations && kind.equals("Declaration")) {
      return;
    }
    boolean isOperator = kind.matches("Unary|Binary|Comparison");
    String value =
        isOperator ? operators(manner) : kind.equals("Number") ? manner.number(text) : text;
    boolean isInfix = manner.tree.equals("infix") && kind.equals("Binary");
    boolean isGeneric = !isOperator || isInfix || manner.tree.equals("flat");
    String label = isGeneric ? manner.word(kind) : value;
    String detail =
        (isGeneric && !isInfix ? value : "")
            + (manner.placesNodes ? " #" + place.line() + " " : "");
    String indent =
        (manner.tree.equals("dashes") ? "-" : "  ")
            .repeat(manner.tree.equals("flat") ? depth % 2 : depth);
    out.append(
        switch (manner.tree) {
          case "brackets" -> "(" + label + " " + detail;
          case "xml" -> indent + "<" + label + "> " + detail + "\n";
          case "flat" -> indent + label + "\n" + indent + " with: " + detail + "\n";
          default -> indent + label + ": " + detail + "\n";
        });
    for (int i = 0; i < parts.size(); i++) {
      out.append(isInfix && i == 1 ? indent + " sign " + value + "\n" : "");
      out.append(manner.tree.equals("flat") ? "child " + (i + 1) + "\n" : "");
      out.append(
          manner.tree.equals("closed") ? indent + " " + manner.word(parts.get(i).role) + "\n" : "");
      parts.get(i).print(manner, depth + 1, out);
    }
    out.append(
        switch (manner.tree) {
          case "brackets" -> ") ";
          case "xml" -> indent + "</" + label + ">\n";
          case "closed" -> indent + "end of " + label + "\n";
          default -> "";
        });
  }

  private String operators(Manner manner) {
    return Stream.of(text.split(" "))
        .map(
            operator ->
                manner.showsLexemes && !manner.tree.matches("xml|dashes|closed")
                    ? operator
                    : manner.word(operator))
        .collect(Collectors.joining(" , "));
  }
}
