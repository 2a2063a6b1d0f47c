package trinity.grader.reference;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a later release may add to a listing, which a stored golden file must not depend on. */
public final class Advice {
  private static final Pattern DIAGNOSTIC = Pattern.compile("(?:error|warning)\\[[EW][0-9]{4}]: ");
  private static final Pattern LINE = Pattern.compile("(?m)^ ++= (?:help|note): .*+\\n?");
  private static final String JSON_START = "{\"schema\":";
  private static final String FIELD = "advice";

  private Advice() {}

  /** A golden file less its advice. */
  public static String without(String golden) {
    return beside(golden, golden);
  }

  /** A text less its advice, and less any field of JSON that the golden file does not have. */
  public static String beside(String golden, String text) {
    if (!golden.startsWith(JSON_START)) {
      Matcher first = DIAGNOSTIC.matcher(text);
      return DIAGNOSTIC.matcher(golden).find() && first.find()
          ? text.substring(0, first.start())
              + LINE.matcher(text.substring(first.start())).replaceAll("")
          : text;
    }
    try {
      ObjectReader json =
          new ObjectMapper().reader().with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
      JsonNode tree = json.readTree(text);
      prune(json.readTree(golden), tree);
      return tree.isObject() ? tree + "\n" : text;
    } catch (JsonProcessingException notJson) {
      return text;
    }
  }

  private static void prune(JsonNode golden, JsonNode node) {
    if (node instanceof ObjectNode object && golden.isObject()) {
      object.retain(
          golden.properties().stream()
              .map(Map.Entry::getKey)
              .filter(key -> !key.equals(FIELD))
              .toList());
      object.properties().forEach(field -> prune(golden.path(field.getKey()), field.getValue()));
    }
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      prune(golden.path(i), node.get(i));
    }
  }
}
