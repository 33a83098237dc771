package org.yicun.internal.cas;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.cas.impl.XmiSerializationSharedData;
import org.apache.uima.util.XMLSerializer;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;
import org.yicun.data.YicunException;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Spaces;

/** Reads and writes one document as XMI. Annotations of unknown types pass through. */
public final class Xmi {
  private static final char REPLACEMENT = 0xFFFD;

  private final XmiSerializationSharedData unknown = new XmiSerializationSharedData();

  /** Fills a CAS, under the name that messages should use. */
  public void read(String name, InputStream bytes, CAS cas) {
    try {
      XMLReader reader = newReader();
      reader.setContentHandler(
          new XmiCasDeserializer(cas.getTypeSystem()).getXmiCasHandler(cas, true, unknown));
      // Without a handler, the parser prints each error before it throws it.
      reader.setErrorHandler(new DefaultHandler());
      reader.parse(new InputSource(bytes));
    } catch (SAXParseException e) {
      throw Failures.at(name, Math.max(1, e.getLineNumber()), "not valid XMI: " + e.getMessage());
    } catch (IOException e) {
      throw Failures.reading(name, e);
    } catch (NumberFormatException e) {
      throw new YicunException(
          name + ": not valid XMI: an element lacks its xmi:id, or a number is malformed", e);
    } catch (SAXException | ParserConfigurationException | RuntimeException e) {
      throw new YicunException(name + ": not valid XMI: " + UimaFailures.causeOf(e), e);
    }
  }

  private static XMLReader newReader() throws SAXException, ParserConfigurationException {
    XMLReader reader = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    reader.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    // Without a DOCTYPE the only entities are those like &amp;, and a long text has many.
    for (String limit : List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
      reader.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
    }
    return reader;
  }

  /** Writes a CAS as XML 1.0. A character that XML forbids is replaced, so offsets stay right. */
  public void write(CAS cas, OutputStream out) throws IOException {
    XMLFilterImpl filter = new Cleaner();
    filter.setContentHandler(new XMLSerializer(out, true).getContentHandler());
    try {
      new XmiCasSerializer(cas.getTypeSystem()).serialize(cas, filter, null, unknown);
    } catch (SAXException e) {
      throw new IOException(UimaFailures.causeOf(e), e);
    }
  }

  private static String clean(String text) {
    if (text.codePoints().allMatch(Xmi::isAllowed)) {
      return text;
    }
    StringBuilder cleaned = new StringBuilder(text.length());
    text.codePoints()
        .map(c -> isAllowed(c) ? c : Spaces.isSpace(c) ? ' ' : REPLACEMENT)
        .forEach(cleaned::appendCodePoint);
    return cleaned.toString();
  }

  private static boolean isAllowed(int c) {
    if (c < ' ') {
      return c == '\t' || c == '\n' || c == '\r';
    }
    return c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
  }

  private static final class Cleaner extends XMLFilterImpl {
    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes)
        throws SAXException {
      AttributesImpl cleaned = new AttributesImpl(attributes);
      for (int i = 0; i < cleaned.getLength(); i++) {
        cleaned.setValue(i, clean(cleaned.getValue(i)));
      }
      super.startElement(uri, localName, name, cleaned);
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
      super.characters(clean(new String(text, start, length)).toCharArray(), 0, length);
    }
  }
}
