package trinity.toolkit.loaded;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trinity.automata.Refusal;
import trinity.core.Code;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Position;
import trinity.core.Source;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.toolkit.listing.CourseListing;
import trinity.toolkit.listing.Printer;

/** The course's own listings, by the forms under {@code [course]} in a language's file. */
public final class LoadedCourse implements CourseListing {
  private static final Pattern HOLE = Pattern.compile("\\{([a-z]+)}");
  private static final List<String> OF_TOKENS = List.of("kind", "text", "inside", "line", "column");
  private static final List<String> OF_ERRORS = List.of("text", "message", "line", "column");
  private static final List<String> OF_NODES = List.of("kind", "text", "line", "column");

  /** A key of the table, with what it holds unless the file says otherwise. */
  private record Form(String key, String usual, List<String> holes) {}

  private static final List<Form> FORMS =
      List.of(
          new Form("token", "{kind} {line} {column}", OF_TOKENS),
          new Form("name", "{kind}({text}) {line} {column}", OF_TOKENS),
          new Form("number", "{kind}({text}) {line} {column}", OF_TOKENS),
          new Form("string", "{kind}({text}) {line} {column}", OF_TOKENS),
          new Form("separator", "\n", List.of()),
          new Form("node", "{kind} {text}", OF_NODES),
          new Form("leaf", "{kind}: {text}", OF_NODES),
          new Form("indent", "  ", List.of()),
          new Form(
              "unexpected-character",
              "Error: unexpected character \"{text}\" at line {line}, column {column}",
              OF_ERRORS),
          new Form("forbidden-text", "Error: {message} at line {line}, column {column}", OF_ERRORS),
          new Form(
              "unexpected-token",
              "Error: unexpected token \"{text}\" at line {line}, column {column}",
              OF_ERRORS),
          new Form(
              "unexpected-end",
              "Error: unexpected end of file at line {line}, column {column}",
              OF_ERRORS));

  private final Map<String, String> forms = new HashMap<>();
  private final Set<String> unlisted = new LinkedHashSet<>();
  private final Set<String> leaves;

  /** Takes the table, the labels of the grammar's rules, and the keys of the tokens with a role. */
  LoadedCourse(TomlKeys course, Set<String> labels, Set<String> leaves) {
    this.leaves = leaves;
    course.allowOnly(Stream.concat(FORMS.stream().map(Form::key), Stream.of("unlisted")).toList());
    for (Form form : FORMS) {
      TomlKeys.Quoted written = course.text(form.key());
      forms.put(form.key(), written == null ? form.usual() : checked(written, form));
    }
    // A form for all tokens that shows their text serves for names and literals too.
    for (String role : List.of("name", "number", "string")) {
      if (!course.has(role) && form("token").matches("(?s).*\\{(text|inside)}.*")) {
        forms.put(role, form("token"));
      }
    }
    for (TomlKeys.Quoted label : course.texts("unlisted")) {
      if (!labels.contains(label.value())) {
        throw new Refusal(
            TomlKeys.diagnostic(
                    label, Text.of("no rule has the label %s", Wording.quote(label.value())))
                .help(Text.of("the labels are %s", String.join(", ", labels))));
      }
      unlisted.add(label.value());
    }
  }

  private static String checked(TomlKeys.Quoted written, Form form) {
    for (MatchResult hole : HOLE.matcher(written.value()).results().toList()) {
      if (!form.holes().contains(hole.group(1))) {
        List<String> holes = form.holes().stream().map(name -> "`{" + name + "}`").toList();
        Diagnostic error =
            TomlKeys.diagnostic(
                written, Text.of("`%s` has no %s", form.key(), Wording.quote(hole.group())));
        throw new Refusal(
            holes.isEmpty() ? error : error.help(Text.of("use %s", Text.either(holes))));
      }
    }
    return written.value();
  }

  /** The form under a key of {@code [course]}, with its holes. */
  public String form(String key) {
    return requireNonNull(forms.get(key), key);
  }

  /** The kinds of node that the course's tree leaves out, with all that is in them. */
  public Set<String> unlisted() {
    return unlisted;
  }

  @Override
  public String token(Token token, Position position) {
    TokenKind.Role role = token.kind().role();
    String text = token.text();
    String inside =
        role == TokenKind.Role.STRING && text.length() > 1
            ? text.substring(1, text.length() - 1)
            : text;
    return fill(
        role.variesInText() ? role.name().toLowerCase(Locale.ROOT) : "token",
        position,
        Map.of("kind", token.kind().name(), "text", text, "inside", inside));
  }

  @Override
  public String separator() {
    return form("separator");
  }

  @Override
  public String nameOf(TokenKind kind) {
    return kind.name();
  }

  @Override
  public String nameOf(Outline node) {
    return unlisted.contains(node.kind()) ? "" : node.kind();
  }

  @Override
  public void tree(Source source, Outline program, Printer out) {
    node(source, program, 0, out);
  }

  private void node(Source source, Outline node, int depth, Printer out) {
    if (unlisted.contains(node.kind())) {
      return;
    }
    String text = String.join("", node.attributes().values());
    String line =
        fill(
            leaves.contains(node.kind()) ? "leaf" : "node",
            source.position(node),
            Map.of("kind", node.kind(), "text", text));
    out.line(form("indent").repeat(depth) + line.stripTrailing());
    for (Outline.Branch branch : node.branches()) {
      branch.nodes().forEach(child -> node(source, child, depth + 1, out));
    }
  }

  @Override
  public String error(Source source, Diagnostic error) {
    String key;
    String text;
    if (error.code().category() == Code.Category.SYNTAX) {
      key = error.fact("kind").isEmpty() ? "unexpected-end" : "unexpected-token";
      text = error.fact("token");
    } else {
      key = error.fact("character").isEmpty() ? "forbidden-text" : "unexpected-character";
      text = source.text(error.span());
    }
    return fill(
        key,
        source.position(error.placeOf("token")),
        Map.of("text", text, "message", error.message()));
  }

  private String fill(String key, Position place, Map<String, String> values) {
    return HOLE.matcher(form(key))
        .replaceAll(
            hole ->
                Matcher.quoteReplacement(
                    switch (hole.group(1)) {
                      case "line" -> String.valueOf(place.line());
                      case "column" -> String.valueOf(place.column());
                      default -> requireNonNull(values.get(hole.group(1)));
                    }));
  }
}
