package trinity.generator.starter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import trinity.core.text.Text;

/** The code that lists the example's tree. */
final class ListingTags {
  private static final String TODO = "TODO ";

  private ListingTags() {}

  static Map<String, Object> of(StarterSheet sheet) {
    List<Map<String, Object>> cases = new ArrayList<>();
    StringBuilder code = new StringBuilder();
    for (String kind : sheet.listedKinds()) {
      List<String> lines = sheet.get(kind).lines().toList();
      boolean hasTodo = lines.get(0).startsWith(TODO);
      cases.add(
          Map.of(
              "kind",
              kind,
              "first",
              cases.isEmpty(),
              "todo",
              hasTodo ? Text.fromData(lines.get(0).substring(TODO.length())) : Text.EMPTY,
              "statements",
              lines.subList(hasTodo ? 1 : 0, lines.size())));
      code.append(lines);
    }
    String start = sheet.get("start");
    String firstIndent = sheet.get("first-indent");
    return Map.of(
        "start",
        start.isEmpty() ? List.of("show(tree, 0)") : start.lines().toList(),
        "cases",
        cases,
        "inline",
        sheet.get("inline"),
        "indent",
        StarterSheet.quoted(sheet.get("indent")),
        "firstIndent",
        firstIndent.isEmpty() ? "" : StarterSheet.quoted(firstIndent),
        "trims",
        code.indexOf("inside(") >= 0,
        "fills",
        code.indexOf("fill(") >= 0);
  }
}
