package org.simpol.io.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams an XML text. It reads no DTD, so it expands no entity and opens no other file. */
final class Xml {
  private static final String REASON_MARK = "Message: ";

  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)[\"']");
  private static final int DECLARATION_BYTES = 100;

  private Xml() {}

  /**
   * Hands elements to {@code reader} in the order of the file: those named in {@code whole} with
   * all that is inside them, the others with their attributes alone.
   */
  static void read(String text, Set<String> whole, Consumer<Element> reader) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    refuseEntities(text);
    try {
      stream(factory.createXMLStreamReader(new StringReader(text.stripLeading())), whole, reader);
    } catch (XMLStreamException e) {
      String message = String.valueOf(e.getMessage());
      int mark = message.indexOf(REASON_MARK);
      String reason = mark < 0 ? message : message.substring(mark + REASON_MARK.length());
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
      throw new Malformed(line, "The XML is broken or cut short. " + reason.replace('\n', ' '));
    }
  }

  /** The code page that the first line of an XML file names, for content that is not Unicode. */
  static Optional<Charset> declaredCharset(byte[] content) {
    Matcher declaration =
        ENCODING.matcher(
            new String(content, 0, Math.min(content.length, DECLARATION_BYTES), US_ASCII));
    return declaration.lookingAt() && Charset.isSupported(declaration.group(1))
        ? Optional.of(Charset.forName(declaration.group(1)))
            .filter(charset -> !charset.name().startsWith("UTF") && !charset.equals(US_ASCII))
        : Optional.empty();
  }

  /** The JDK's parser still scans an inline DTD, and reports its faults on standard error. */
  private static void refuseEntities(String text) {
    int doctype = text.indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      int end = text.indexOf('>', doctype);
      if (end < 0 || text.lastIndexOf('[', end) > doctype) {
        int line = (int) text.substring(0, doctype + 1).lines().count();
        throw new Malformed(line, "SimPol reads no DTD and no entities. Remove the <!DOCTYPE>.");
      }
    }
  }

  private static void stream(XMLStreamReader xml, Set<String> whole, Consumer<Element> reader)
      throws XMLStreamException {
    Deque<Element> open = new ArrayDeque<>();
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        Element element = start(xml);
        if (!open.isEmpty()) {
          open.element().add(element);
          open.push(element);
        } else if (whole.contains(element.name())) {
          open.push(element);
        } else {
          reader.accept(element);
        }
      } else if (!open.isEmpty() && event == XMLStreamConstants.END_ELEMENT) {
        Element closed = open.pop();
        if (open.isEmpty()) {
          reader.accept(closed);
        }
      } else if (!open.isEmpty() && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
        open.element().append(xml.getText());
      }
    }
  }

  private static Element start(XMLStreamReader xml) {
    Element element = new Element(xml.getLocalName(), xml.getLocation().getLineNumber());
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      element.putIfAbsent(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    return element;
  }
}
