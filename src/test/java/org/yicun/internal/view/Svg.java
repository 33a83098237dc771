package org.yicun.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A picture as an XML parser reads it. */
public record Svg(Element root) {

  /** Reads a picture, which must be well-formed. */
  public static Svg of(String text) {
    try {
      InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
      return new Svg(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(bytes)
              .getDocumentElement());
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the groups of a class. */
  List<Element> groups(String className) {
    NodeList groups = root.getElementsByTagName("g");
    return IntStream.range(0, groups.getLength())
        .mapToObj(i -> (Element) groups.item(i))
        .filter(group -> List.of(group.getAttribute("class").split(" ")).contains(className))
        .toList();
  }

  /** Returns the text of each group of a class, without a word's tag. */
  public List<String> texts(String className) {
    return groups(className).stream().map(Svg::text).toList();
  }

  private static String text(Element group) {
    Element first = child(group, "text");
    boolean goesOn = first.getAttribute("class").equals("struck");
    return first.getTextContent() + (goesOn ? " " + first.getNextSibling().getTextContent() : "");
  }

  /** Returns the box of each word and each label. */
  List<Rectangle> boxes(String... classNames) {
    return Stream.of(classNames).flatMap(name -> groups(name).stream()).map(Svg::box).toList();
  }

  /** Asserts that the boxes of some classes lie within the picture, and that no two overlap. */
  void assertBoxesAreApart(String... classNames) {
    Rectangle picture = new Rectangle(number(root, "width"), number(root, "height"));
    List<Rectangle> boxes = boxes(classNames);
    assertThat(boxes)
        .isNotEmpty()
        .allMatch(picture::contains)
        .allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
  }

  static Rectangle box(Element group) {
    Element rect = child(group, "rect");
    return new Rectangle(
        number(rect, "x"), number(rect, "y"), number(rect, "width"), number(rect, "height"));
  }

  static Element child(Element group, String name) {
    return (Element) group.getElementsByTagName(name).item(0);
  }

  static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }
}
