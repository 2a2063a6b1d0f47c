package trinity.automata.grammar;

/** The tool that a grammar was written for. Each has its own way to settle a conflict. */
public enum Generator {
  /** Plain BNF, whose precedences are as in Bison. */
  NONE("BNF", "$"),
  BISON("Bison", "$end"),
  CUP("CUP", "EOF"),
  PLY("PLY", "$end"),
  RACC("Racc", "$end"),
  HAPPY("Happy", "%eof");

  private final String title;
  private final String endName;

  Generator(String title, String endName) {
    this.title = title;
    this.endName = endName;
  }

  /** What it calls the end of the input. */
  String endName() {
    return endName;
  }

  @Override
  public String toString() {
    return title;
  }
}
