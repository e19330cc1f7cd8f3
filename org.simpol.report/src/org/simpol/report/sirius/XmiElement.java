package org.simpol.report.sirius;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.simpol.model.files.AtomicFiles;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XMI document, with the few operations that editing an .aird takes. */
record XmiElement(Element element) {

  static XmiElement newDocument(String tag) {
    Document document = parser().newDocument();
    return new XmiElement((Element) document.appendChild(document.createElement(tag)));
  }

  static XmiElement read(Path file) throws IOException, SAXException {
    try (InputStream in = Files.newInputStream(file)) {
      Element root = parser().parse(in).getDocumentElement();
      dropIndentation(root);
      return new XmiElement(root);
    }
  }

  void write(Path file) throws IOException {
    AtomicFiles.write(
        file,
        out -> {
          out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
          try {
            Transformer printer = TransformerFactory.newDefaultInstance().newTransformer();
            printer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            printer.setOutputProperty(OutputKeys.INDENT, "yes");
            printer.setOutputProperty("{http://xml.apache.org/xslt}indent-amount", "2");
            printer.transform(new DOMSource(element), new StreamResult(out));
          } catch (TransformerException e) {
            throw new IOException("Cannot write " + file + ": " + e.getMessage(), e);
          }
        });
  }

  /** Appends a child and returns it. */
  XmiElement add(String tag) {
    return new XmiElement(
        (Element) element.appendChild(element.getOwnerDocument().createElement(tag)));
  }

  /** Appends a child of a given class and returns it. */
  XmiElement add(String tag, String type) {
    return add(tag).set("xmi:type", type);
  }

  /** Appends a reference to an object in another file, and returns this element. */
  XmiElement refer(String tag, String type, String href) {
    add(tag, type).set("href", href);
    return this;
  }

  XmiElement set(String attribute, Object value) {
    element.setAttribute(attribute, value.toString());
    return this;
  }

  /** The value of an attribute; empty if it is absent. */
  String get(String attribute) {
    return element.getAttribute(attribute);
  }

  List<XmiElement> children(String tag) {
    List<XmiElement> children = new ArrayList<>();
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element match && match.getTagName().equals(tag)) {
        children.add(new XmiElement(match));
      }
    }
    return children;
  }

  Optional<XmiElement> child(String tag) {
    return children(tag).stream().findFirst();
  }

  /** The first child that has a given value in an attribute. */
  Optional<XmiElement> child(String tag, String attribute, String value) {
    return children(tag).stream().filter(child -> child.get(attribute).equals(value)).findFirst();
  }

  /** What a reference points to; empty if it is absent. */
  String href(String tag) {
    return child(tag).map(child -> child.get("href")).orElse("");
  }

  void remove() {
    element.getParentNode().removeChild(element);
  }

  private static void dropIndentation(Node parent) {
    Node child = parent.getFirstChild();
    while (child != null) {
      Node next = child.getNextSibling();
      if (child instanceof Text text && text.getData().isBlank()) {
        parent.removeChild(child);
      } else {
        dropIndentation(child);
      }
      child = next;
    }
  }

  private static DocumentBuilder parser() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder parser = factory.newDocumentBuilder();
      // Without a handler the parser also prints its errors.
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's own XML parser is missing", e);
    }
  }
}
