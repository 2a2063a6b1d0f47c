package trinity.editor.textmate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.lexer.TokenKind;
import trinity.lexer.TokenKind.Role;

/**
 * The rules of a JFlex specification that no kind's spelling gives: those for names, numbers,
 * strings and comments. A rule is known by what its action does first.
 */
final class FlexRules {
  private static final Pattern MACRO = Pattern.compile("(?m)^(\\w+) += (.*)$");
  private static final Pattern RULE = Pattern.compile("(?m)^ *(?:<\\w+> )?(\\S.*?) +\\{ (.*)}$");
  private static final Pattern CALL = Pattern.compile("(\\w+)\\((\\w*)");

  private final String specification;
  private final List<TokenKind> kinds;
  private final Map<Role, List<String>> patterns = new EnumMap<>(Role.class);
  private final List<Comment> comments = new ArrayList<>();

  /** A kind of comment; its closer is null if it ends with its line. */
  record Comment(String opener, @Nullable String closer) {}

  FlexRules(String specification, List<TokenKind> kinds) {
    this.specification = specification;
    this.kinds = kinds;
    String[] sections = specification.replaceAll("(?m)^ *//.*$", "").split("(?m)^%%$", -1);
    Map<String, String> macros = new HashMap<>();
    MACRO.matcher(sections[1]).results().forEach(line -> macros.put(line.group(1), line.group(2)));
    Matcher rule = RULE.matcher(sections[2]);
    while (rule.find()) {
      String pattern = rule.group(1);
      Role role = roleOf(rule.group(2));
      if (role != null && role.variesInText()) {
        patterns
            .computeIfAbsent(role, none -> new ArrayList<>())
            .add(FlexPattern.translate(pattern, macros));
      } else if (rule.group(2).startsWith("skip()") && pattern.startsWith("\"")) {
        // `~` reads up to the first match of what follows it.
        int upTo = pattern.indexOf(" ~");
        String closer = upTo < 0 ? null : FlexPattern.opening(pattern.substring(upTo + 2));
        comments.add(new Comment(FlexPattern.opening(pattern), closer));
      }
    }
  }

  /** Patterns for the tokens of a role, in the specification's order. */
  List<String> patterns(Role role) {
    return patterns.getOrDefault(role, List.of());
  }

  List<Comment> comments() {
    return comments;
  }

  private @Nullable Role roleOf(String action) {
    Matcher call = CALL.matcher(action);
    if (!call.lookingAt()) {
      return null;
    }
    return switch (call.group(1)) {
      case "token", "string" ->
          kinds.stream()
              .filter(kind -> kind.name().equals(call.group(2)))
              .findFirst()
              .orElseThrow()
              .role();
      case "unclosedString" -> Role.STRING;
      default -> {
        Matcher helper =
            Pattern.compile("void " + call.group(1) + "\\(\\) \\{\\s*(.*)").matcher(specification);
        yield helper.find() ? roleOf(helper.group(1)) : null;
      }
    };
  }
}
