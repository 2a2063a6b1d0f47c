package calc;

import calc.syntax.*;
import java.util.ResourceBundle;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;

public class Main {
  public static void main(String[] arguments) throws Exception {
    CalcLexer lexer = new CalcLexer(CharStreams.fromFileName(arguments[0]));
    CalcParser parser = new CalcParser(new CommonTokenStream(lexer));
    CalcParser.ProgramContext program = parser.program();
    if (parser.getNumberOfSyntaxErrors() > 0) {
      System.exit(1);
    }
    String line = ResourceBundle.getBundle("formats").getString("line");
    program.value().forEach(printed -> System.out.printf(line, value(printed)));
  }

  private static int value(CalcParser.ValueContext tree) {
    if (tree.sign == null) {
      return tree.NUMBER() != null ? Integer.parseInt(tree.getText()) : value(tree.value(0));
    }
    int left = value(tree.value(0));
    int right = value(tree.value(1));
    return switch (tree.sign.getText()) {
      case "+" -> left + right;
      case "-" -> left - right;
      default -> left * right;
    };
  }
}
