package org.yicun.internal.server;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import org.yicun.internal.io.Failures;

/**
 * The XMI of a recommender's request. It is read and added to as XML, since a CAS would have to be
 * built from the client's type system, which can name files and must fit the loaded JCas classes.
 * So all that the client sent goes back as it was.
 */
final class InceptionDocument {
  static final String DKPRO = "de.tudarmstadt.ukp.dkpro.core.api.";
  static final String IS_PREDICTION = "inception_internal_predicted";

  private static final String XMI = "http://www.omg.org/XMI";
  private static final String DEEPEST = "32";
  private static final Comparator<Element> TEXT_ORDER =
      Comparator.<Element>comparingInt(annotation -> number(annotation, "begin"))
          .thenComparingInt(annotation -> number(annotation, "order"));

  private final Element root;
  private final Element sofa;
  private final Element view;
  private final Map<String, Element> byId = new HashMap<>();

  /** What the first view has in its indexes, by the type's name, without earlier suggestions. */
  private final Map<String, List<Element>> indexed = new HashMap<>();

  private final StringBuilder members;
  private long lastId;

  InceptionDocument(String xmi) {
    this.root = read("the document", xmi);
    List<Element> elements = children(root);
    this.sofa = first(elements, "Sofa", e -> e.hasAttribute("sofaString"));
    this.view = first(elements, "View", e -> e.getAttribute("sofa").equals(id(sofa)));
    this.members = new StringBuilder(view.getAttribute("members"));
    Set<String> listed = new HashSet<>(List.of(members.toString().split("\\s+")));
    for (Element element : elements) {
      if (id(element).matches("\\d{1,10}")) {
        byId.put(id(element), element);
        lastId = Math.max(lastId, Long.parseLong(id(element)));
        if (listed.contains(id(element)) && !element.getAttribute(IS_PREDICTION).equals("true")) {
          indexed.computeIfAbsent(typeName(element), name -> new ArrayList<>()).add(element);
        }
      }
    }
  }

  /** Reads XML that has no DOCTYPE, and so no entities and nothing from elsewhere. */
  private static Element read(String what, String xml) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", DEEPEST);
      // The only entities are then those like &amp;, and a long text has many.
      for (String limit : List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
        factory.setAttribute("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
      }
      DocumentBuilder builder = factory.newDocumentBuilder();
      // Without a handler, the parser prints each error before it throws it.
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(xml))).getDocumentElement();
    } catch (SAXException | IOException e) {
      throw Refusal.badInput(what + " is not valid XML: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the features that a type system's own text gives a type. Imports are not followed. */
  static Set<String> features(String typeSystem, String type) {
    Set<String> names = new HashSet<>();
    for (Element types : children(read("the type system", typeSystem))) {
      for (Element description : children(types)) {
        if (type.equals(nameIn(description))) {
          children(description).forEach(list -> children(list).forEach(f -> names.add(nameIn(f))));
        }
      }
    }
    return names;
  }

  private static String nameIn(Element description) {
    return children(description).stream()
        .filter(child -> child.getLocalName().equals("name"))
        .map(child -> child.getTextContent().strip())
        .findFirst()
        .orElse("");
  }

  private static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        children.add(child);
      }
    }
    return children;
  }

  private static Element first(List<Element> elements, String name, Predicate<Element> test) {
    return elements.stream()
        .filter(element -> typeName(element).equals("uima.cas." + name) && test.test(element))
        .min(Comparator.comparing(e -> !e.getAttribute("sofaID").equals("_InitialView")))
        .orElseThrow(
            () -> Refusal.badInput("the document is no XMI with a text: it has no " + name));
  }

  private static String typeName(Element element) {
    String uri = String.valueOf(element.getNamespaceURI());
    boolean isUimas = uri.startsWith("http:///") && uri.endsWith(".ecore");
    String folder = isUimas ? uri.substring("http:///".length(), uri.lastIndexOf('.')) : uri;
    return folder.replace('/', '.') + "." + element.getLocalName();
  }

  static String id(Element element) {
    return element.getAttributeNS(XMI, "id");
  }

  /** Returns a feature that is a whole number. XMI may leave out a 0. */
  static int number(Element element, String feature) {
    String value = element.getAttribute(feature);
    try {
      return value.isEmpty() ? 0 : Integer.parseInt(value);
    } catch (NumberFormatException e) {
      throw Refusal.badInput(
          "expected a number as " + feature + ", found " + Failures.quote(value));
    }
  }

  /** Returns the annotations of a type, or of all in a package if the name ends in a dot. */
  List<Element> select(String type) {
    return indexed.entrySet().stream()
        .filter(e -> type.endsWith(".") ? e.getKey().startsWith(type) : e.getKey().equals(type))
        .flatMap(e -> e.getValue().stream())
        .sorted(TEXT_ORDER)
        .toList();
  }

  /** Returns what a feature refers to, or null. */
  @Nullable Element target(Element element, String feature) {
    return byId.get(element.getAttribute(feature));
  }

  String text() {
    return sofa.getAttribute("sofaString");
  }

  String coveredText(Element annotation) {
    String text = text();
    int begin = number(annotation, "begin");
    int end = number(annotation, "end");
    if (begin < 0 || end < begin || end > text.length()) {
      throw Refusal.badInput(
          "the annotation at offsets " + begin + " to " + end + " is not within the text");
    }
    return text.substring(begin, end);
  }

  /** Returns the language that the document states, or empty. */
  String language() {
    return List.of("uima.tcas.DocumentAnnotation", DKPRO + "metadata.type.DocumentMetaData")
        .stream()
        .flatMap(type -> select(type).stream())
        .map(header -> header.getAttribute("language"))
        .filter(code -> !code.isEmpty() && !code.equals("x-unspecified"))
        .findFirst()
        .orElse("");
  }

  /** Adds an annotation over a token to the view. */
  void add(String type, Element token, Map<String, String> features) {
    int dot = type.lastIndexOf('.');
    String uri = "http:///" + type.substring(0, dot).replace('.', '/') + ".ecore";
    if (root.lookupPrefix(uri) == null) {
      root.setAttributeNS("http://www.w3.org/2000/xmlns/", "xmlns:suggestion" + lastId, uri);
    }
    Document document = root.getOwnerDocument();
    Element added =
        document.createElementNS(uri, root.lookupPrefix(uri) + ":" + type.substring(dot + 1));
    added.setAttributeNS(XMI, "xmi:id", Long.toString(++lastId));
    added.setAttribute("sofa", id(sofa));
    added.setAttribute("begin", Integer.toString(number(token, "begin")));
    added.setAttribute("end", Integer.toString(number(token, "end")));
    features.forEach(added::setAttribute);
    root.insertBefore(added, view);
    members.append(' ').append(lastId);
  }

  String toXmi() {
    view.setAttribute("members", members.toString());
    StringWriter out = new StringWriter();
    try {
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root.getOwnerDocument()), new StreamResult(out));
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
    return out.toString();
  }
}
