package org.toastspec.tool.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.toastspec.conformance.internal.model.Finding;
import org.toastspec.conformance.internal.trace.Trace;
import org.toastspec.design.Design;
import org.toastspec.tool.Fixtures;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class DiagramTest {

  @ParameterizedTest
  @MethodSource("org.toastspec.tool.Fixtures#chosenDesigns")
  void everyStepIsDrawnAndNoLabelTouchesAnother(Design design) throws Exception {
    List<Finding> violations = Fixtures.checked(design.name()).violations();
    assertFalse(violations.isEmpty());
    for (Finding violation : violations) {
      Trace trace = violation.counterexample().orElseThrow();
      assertTrue(
          SequenceDiagram.of(trace).steps().stream().skip(1).noneMatch(List::isEmpty),
          trace.description());
      Document svg = parse(SvgDiagram.inline(trace));
      Rectangle canvas = box(svg.getDocumentElement());
      List<Rectangle> labels = new ArrayList<>();
      for (Element rect : elements(svg, "rect")) {
        if (List.of("box", "backing", "party").contains(rect.getAttribute("class"))) {
          Rectangle label = box(rect);
          assertTrue(
              canvas.contains(label) && labels.stream().noneMatch(label::intersects),
              trace.description());
          labels.add(label);
        }
      }
      assertTrue(labels.size() > trace.actions().size());
    }
  }

  @Test
  void textStaysText() throws Exception {
    String words = "\"'><script>&amp;</script>";
    Svg svg = new Svg();
    svg.text("label", 0, 0, words);
    Element text = parse(svg.document(words, 1, 1)).getDocumentElement();
    assertEquals(
        List.of(words, words),
        List.of(text.getTextContent().strip(), text.getAttribute("aria-label")));
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }

  private static List<Element> elements(Document svg, String name) {
    NodeList nodes = svg.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static Rectangle box(Element shape) {
    int[] sides =
        Stream.of("x", "y", "width", "height")
            .mapToInt(
                name -> shape.hasAttribute(name) ? Integer.parseInt(shape.getAttribute(name)) : 0)
            .toArray();
    return new Rectangle(sides[0], sides[1], sides[2], sides[3]);
  }
}
