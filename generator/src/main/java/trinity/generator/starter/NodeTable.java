package trinity.generator.starter;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import trinity.core.Outline;
import trinity.generator.Node;
import trinity.generator.Reading;
import trinity.generator.suite.SuiteMaker;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Stage;

/** The kinds of node of a language, as they occur in the parser's suite, which has every rule. */
final class NodeTable {
  private NodeTable() {}

  static List<Map<String, String>> rows(AnyLanguage language) {
    return new SuiteMaker(language, Stage.PARSE, SuiteMaker.USUAL_SEED)
        .suite().stream()
            .flatMap(each -> Reading.of(language, each.program(), Stage.PARSE).nodes().stream())
            .map(Node::outline)
            .collect(groupingBy(Outline::kind, TreeMap::new, toList()))
            .values()
            .stream()
            .map(NodeTable::row)
            .toList();
  }

  private static Map<String, String> row(List<Outline> nodes) {
    return Map.of(
        "kind", nodes.get(0).kind(),
        "attributes", cell(nodes, node -> node.attributes().keySet().stream()),
        "roles", cell(nodes, node -> node.branches().stream().map(Outline.Branch::role)),
        "marks", cell(nodes, NodeTable::ownMarks));
  }

  /** Any expression may stand in parentheses, so the README says that once. */
  private static Stream<String> ownMarks(Outline node) {
    return node.marks().stream()
        .map(Outline.Mark::role)
        .filter(role -> !role.equals("parenthesis"));
  }

  private static String cell(List<Outline> nodes, Function<Outline, Stream<String>> names) {
    return nodes.stream()
        .flatMap(names)
        .distinct()
        .map(name -> "`" + name + "`")
        .collect(joining(", "));
  }
}
