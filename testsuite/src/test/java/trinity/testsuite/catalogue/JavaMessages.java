package trinity.testsuite.catalogue;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Finds the sentences that Java code gives to {@code Text}. One that is no literal is an error. */
final class JavaMessages extends TreeScanner<Void, Void> {
  private static final String TEXT_CLASS = "class Text {";

  private final List<SourceMessage> found = new ArrayList<>();
  private final boolean isTextItself;

  private JavaMessages(boolean isTextItself) {
    this.isTextItself = isTextItself;
  }

  static List<SourceMessage> in(String code) throws IOException {
    JavaMessages scanner = new JavaMessages(code.contains(TEXT_CLASS));
    if (code.contains("trinity.core.text")) {
      JavaFileObject file =
          new SimpleJavaFileObject(
              URI.create("string:///Source.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
              return code;
            }
          };
      JavacTask task =
          (JavacTask)
              ToolProvider.getSystemJavaCompiler()
                  .getTask(null, null, null, List.of("-proc:none"), null, List.of(file));
      scanner.scan(task.parse(), null);
    }
    return scanner.found;
  }

  /** The same for the actions of a lexer's specification, whose sentences have no arguments. */
  static List<SourceMessage> inActions(String specification) {
    return Pattern.compile("Text\\.of\\(\"((?:[^\"\\\\]|\\\\.)*)\"\\)")
        .matcher(specification)
        .results()
        .map(found -> SourceMessage.of(found.group(1).translateEscapes()))
        .toList();
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree call, Void nothing) {
    List<? extends ExpressionTree> given = call.getArguments();
    switch (methodOfText(call)) {
      case "of" -> add(call, SourceMessage.of(literal(given.get(0))), given.size() - 1);
      case "inContext" ->
          add(
              call,
              new SourceMessage(literal(given.get(0)), literal(given.get(1)), ""),
              given.size() - 2);
      case "plural" -> add(call, withPlural(given), given.size() - 3);
      case "count" -> add(call, withPlural(given), given.size() - 2);
      default -> {}
    }
    return super.visitMethodInvocation(call, nothing);
  }

  private String methodOfText(MethodInvocationTree call) {
    if (call.getMethodSelect() instanceof MemberSelectTree method) {
      return method.getExpression().toString().equals("Text")
          ? method.getIdentifier().toString()
          : "";
    }
    return isTextItself ? call.getMethodSelect().toString() : "";
  }

  private void add(MethodInvocationTree call, SourceMessage message, int arguments) {
    Set<Integer> used = new TreeSet<>(SourceMessage.placeholders(message.english()));
    used.addAll(SourceMessage.placeholders(message.plural()));
    if (!used.equals(IntStream.rangeClosed(1, arguments).boxed().collect(Collectors.toSet()))) {
      throw new IllegalArgumentException("the placeholders do not fit the arguments: " + call);
    }
    found.add(message);
  }

  private static SourceMessage withPlural(List<? extends ExpressionTree> given) {
    return new SourceMessage("", literal(given.get(1)), literal(given.get(2)));
  }

  private static String literal(ExpressionTree expression) {
    if (expression instanceof LiteralTree literal && literal.getValue() instanceof String text) {
      return text;
    } else if (expression instanceof BinaryTree sum) {
      return literal(sum.getLeftOperand()) + literal(sum.getRightOperand());
    }
    throw new IllegalArgumentException("a sentence must be a literal, unlike " + expression);
  }
}
