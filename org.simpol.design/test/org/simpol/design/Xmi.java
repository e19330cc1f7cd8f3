package org.simpol.design;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An XMI file, read without its metamodel. */
record Xmi(Element root) {
  static final Path BUNDLE = Path.of(System.getProperty("simpol.root"), "org.simpol.design");

  private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\.(\\d+)|\\[name='(.+)'])?");

  static Xmi viewpoint() {
    return read(BUNDLE.resolve("description/simpol.odesign"));
  }

  static Xmi read(Path file) {
    try {
      var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
      return new Xmi(parser.parse(file.toFile()).getDocumentElement());
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError(e);
    }
  }

  /** The elements with a tag, at any depth; "*" stands for all. */
  Stream<Element> elements(String tag) {
    NodeList all = root.getElementsByTagName(tag);
    int count = all.getLength();
    return IntStream.range(0, count).mapToObj(i -> (Element) all.item(i));
  }

  Stream<Attr> attributes() {
    return elements("*")
        .map(Element::getAttributes)
        .flatMap(
            (NamedNodeMap all) ->
                IntStream.range(0, all.getLength()).mapToObj(i -> (Attr) all.item(i)));
  }

  /** Follows a path such as {@code //@views[name='A']/@layers.0/@style}, as EMF does. */
  Optional<Element> follow(String path) {
    Optional<Element> here = Optional.of(root);
    for (String step : path.substring("//".length()).split("/")) {
      here = here.flatMap(parent -> step(parent, step));
    }
    return here;
  }

  private static Optional<Element> step(Element parent, String text) {
    Matcher step = STEP.matcher(text);
    if (!step.matches()) {
      return Optional.empty();
    }
    List<Element> children =
        new Xmi(parent).elements(step.group(1)).filter(e -> e.getParentNode() == parent).toList();
    return children.stream()
        .filter(child -> step.group(3) == null || child.getAttribute("name").equals(step.group(3)))
        .skip(step.group(2) == null ? 0 : Integer.parseInt(step.group(2)))
        .findFirst();
  }
}
