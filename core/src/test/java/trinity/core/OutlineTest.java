package trinity.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutlineTest {
  private final Outline node = new Outline("Node", new Span(0, 9), Outline.Decorations.NONE);

  @Test
  void attributesKeepTheirOrderAndTheirLastValue() {
    node.with("z", 1).with("a", 2).with("m", 3).with("z", 4);
    assertEquals("{z=4, a=2, m=3}", node.attributes().toString());
    assertEquals("4", node.attribute("z"));
    assertEquals("", node.attribute("absent"));
    assertEquals("", node.attribute("2"));
  }

  @Test
  void anyNumberOfMarksIsKept() {
    List<Span> spans = IntStream.range(0, 5).mapToObj(i -> new Span(i, i + 1)).toList();
    node.markAll("name", spans);
    assertEquals(spans, node.marks().stream().map(Outline.Mark::span).toList());
  }
}
