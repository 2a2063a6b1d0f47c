import java.util.List;

/** Prints the listing of the lexer. */
final class TokenListing {
  private TokenListing() {}

  static void print(List<Token> tokens) {
    for (Token token : tokens) {
      String text =
          token.kind() == Kind.CANVAS ? token.text().replaceAll("[<>]", "") : token.text();
      System.out.println(Listing.fill(Listing.TOKEN, token, token.kind(), text));
    }
  }
}
