package trinity.grader.interview.errors;

import java.util.List;
import java.util.Set;
import trinity.grader.interview.Place;
import trinity.grader.interview.Sample;

/** Tells whether a team rejects a program and its twin in the same way. */
final class Likeness {
  private final Places places;

  Likeness(Places places) {
    this.places = places;
  }

  /**
   * A team that refuses whatever follows {@code read x} finds the bracket of {@code read x[1]} by
   * chance. After another text, the same column is another rejection.
   */
  boolean stopsAtTheSamePoint(Sample sample, Message message, Sample twin, Message other) {
    String text = sample.right().source().text();
    int mistake = sample.right().errors().get(0).placeOf("token").start();
    return twin.isValid()
        && twin.right().source().text().startsWith(text.substring(0, mistake))
        && places.read(message.opening()).equals(places.read(other.opening()))
        && ownWordsOf(sample, message).equals(ownWordsOf(twin, other));
  }

  boolean saysTheSame(Sample sample, Message message, Sample twin, Message other) {
    // The mistake itself moves the columns, so on one line the cause that is given decides. A twin
    // with a later mistake is rightly rejected, and its columns have not moved.
    boolean isMoved =
        twin.isValid()
            && linesOf(message).equals(linesOf(other))
            && causeIn(sample, message).equals(causeIn(twin, other));
    return (isMoved || places.read(message.opening()).equals(places.read(other.opening())))
        && message.wording().equals(other.wording());
  }

  /** The words of the line under a headline, which may be a mere kind and place. */
  private static Set<String> causeIn(Sample sample, Message message) {
    List<Message.Line> below =
        message.ownLines().stream().skip(message.headline().size()).limit(1).toList();
    return sample.ownWordsOf(Message.textOf(below).replaceAll("[0-9]+", " "));
  }

  private static Set<String> ownWordsOf(Sample sample, Message message) {
    return sample.ownWordsOf(message.wording());
  }

  private List<Integer> linesOf(Message message) {
    return places.read(message.opening()).stream().map(Place::line).toList();
  }
}
