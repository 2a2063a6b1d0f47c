package trinity.grader.interview;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trinity.core.Position;

/**
 * One team's wording, from teams.txt.
 *
 * @param heading its name, language, stage and flaw; the name alone for a part that teams share
 */
record Templates(List<String> heading, Properties texts) {
  private static final Path FILE = Path.of("src/test/resources/trinity/grader/interview/teams.txt");
  private static final Pattern GAP = Pattern.compile("«(\\w+)(?:\\|([^»]*))?»");
  private static final Pattern DECLARED = Pattern.compile("(.*?) (\\w+(?:, \\w+)*)");

  static List<Templates> teams() throws IOException {
    Map<String, Templates> all = new LinkedHashMap<>();
    List<String> sections = List.of(Files.readString(FILE).split("(?m)^== "));
    for (String section : sections.subList(1, sections.size())) {
      String[] parts = section.split("\n", 2);
      Properties own = new Properties();
      own.load(new StringReader(parts[1]));
      Properties texts = new Properties();
      for (String shared : own.getProperty("like", "").split(" ")) {
        texts.putAll(shared.isEmpty() ? own : all.get(shared).texts);
      }
      texts.putAll(own);
      List<String> heading = List.of(parts[0].split(" "));
      all.put(heading.get(0), new Templates(heading, texts));
    }
    return all.values().stream().filter(team -> team.heading.size() > 1).toList();
  }

  boolean has(String key) {
    return texts.containsKey(key);
  }

  /** The first of these templates that the team has; or else an empty one. */
  String first(String... keys) {
    for (String key : keys) {
      if (has(key)) {
        return texts.getProperty(key);
      }
    }
    return "";
  }

  String fill(Map<String, String> gaps, String... keys) {
    return GAP.matcher(first(keys))
        .replaceAll(gap -> Matcher.quoteReplacement(gaps.get(gap.group(1))));
  }

  /** The ways to show a piece of a program. */
  static Map<String, String> gaps(String text, Position place) {
    Map<String, String> gaps = new HashMap<>();
    String bare = text.matches("\".*\"|<.*>") ? text.substring(1, text.length() - 1) : text;
    for (String key : List.of("t", "text", "name")) {
      gaps.put(key, text);
    }
    gaps.put("TEXT", text.toUpperCase(Locale.ROOT));
    gaps.put("Text", text.replace("true", "True").replace("false", "False"));
    gaps.put("bare", bare);
    gaps.put("q", quoted(text));
    gaps.put("f", text.matches("[0-9]{1,7}") ? Integer.parseInt(text) + ".0" : text);
    gaps.put("l", "" + place.line());
    gaps.put("c", "" + place.column());
    gaps.put("o", "" + (place.line() * 31 + place.column()));
    return gaps;
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  String type(String type, Position place) {
    String key = "type." + type.replaceAll("\\W.*", "");
    List<String> sizes =
        Pattern.compile("[0-9]+").matcher(type).results().map(MatchResult::group).toList();
    Map<String, String> gaps = gaps(type, place);
    if (!sizes.isEmpty()) {
      gaps.put("R", type.startsWith("row") ? "1" : sizes.get(0));
      gaps.put("C", type.startsWith("col") ? "1" : sizes.get(sizes.size() - 1));
    }
    return has(key) ? fill(gaps, key) : type;
  }

  /** The parts of a node stand one under another, unless the gap says what separates them. */
  String tree(MadeUpTree node, int number) {
    List<String> keys = new ArrayList<>(List.of(node.kind() + "." + node.text()));
    node.parts().forEach(part -> keys.add(node.kind() + "." + part.role()));
    keys.addAll(List.of(node.kind(), "node"));
    String template = first(keys.toArray(String[]::new));
    Map<String, String> gaps = gaps(node, number);
    return GAP.matcher(template)
        .replaceAll(
            gap -> {
              String name = gap.group(1);
              List<String> parts = new ArrayList<>();
              for (MadeUpTree part : node.parts()) {
                if (name.equals("parts") || name.equals(part.role())) {
                  parts.add(tree(part, parts.size() + 1));
                }
              }
              String line = template.substring(template.lastIndexOf('\n', gap.start()) + 1);
              String text =
                  String.join(gap.group(2) == null ? "\n" : gap.group(2), parts)
                      .replace("\n", "\n" + line.replaceAll("(?s)[^-| ].*", ""));
              return Matcher.quoteReplacement(gaps.getOrDefault(name, text));
            });
  }

  private Map<String, String> gaps(MadeUpTree node, int number) {
    Map<String, String> gaps = gaps(node.text(), node.place());
    gaps.put("kind", node.kind());
    gaps.put("KIND", node.kind().toUpperCase(Locale.ROOT));
    gaps.put("n", "" + number);
    gaps.put("size", "" + node.parts().size());
    gaps.put("width", "" + (node.parts().isEmpty() ? 0 : node.parts().get(0).parts().size()));
    MadeUpTree leaf = node;
    while (!leaf.parts().isEmpty()) {
      leaf = leaf.parts().get(0);
    }
    gaps.put("first", leaf.text());
    Matcher declared = DECLARED.matcher(node.text());
    if (node.kind().equals("Declaration") && declared.matches()) {
      gaps.put("type", type(declared.group(1), node.place()));
      gaps.put("name", declared.group(2));
    } else if (node.kind().equals("Type")) {
      gaps.put("type", type(node.text(), node.place()));
    }
    List<String> words = List.of(first("operators").split(" "));
    int at = words.indexOf((node.kind().equals("Unary") ? "u" : "") + node.text());
    gaps.put(
        "op", at < 0 || node.text().isEmpty() ? node.text() : words.get(at + 1).replace('_', ' '));
    return gaps;
  }
}
