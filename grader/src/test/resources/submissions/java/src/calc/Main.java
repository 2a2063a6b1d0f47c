package calc;

import java.io.FileReader;

public class Main {
  public static void main(String[] arguments) throws Exception {
    Parser parser = new Parser(new Lexer(new FileReader(arguments[0])));
    parser.parse();
    System.out.print(parser.printed);
  }
}
