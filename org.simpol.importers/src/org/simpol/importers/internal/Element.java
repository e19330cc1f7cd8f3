package org.simpol.importers.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An XML element or a GML list: named values, and further elements inside. */
final class Element {
  private final String name;
  private final int line;
  private final Map<String, String> values = new HashMap<>();
  private final List<Element> children = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  Element(String name, int line) {
    this.name = name;
    this.line = line;
  }

  String name() {
    return name;
  }

  int line() {
    return line;
  }

  String text() {
    return text.toString().strip();
  }

  void append(String more) {
    text.append(more);
  }

  /** Sets a value unless the element already has one of that key. Keys ignore letter case. */
  void put(String key, String value) {
    values.putIfAbsent(key.toLowerCase(Locale.ROOT), value.strip());
  }

  /** The value of the first of these keys that has one. */
  @Nullable String value(String... keys) {
    for (String key : keys) {
      String value = values.get(key.toLowerCase(Locale.ROOT));
      if (value != null && !value.isEmpty()) {
        return value;
      }
    }
    return null;
  }

  String required(String key) {
    String value = value(key);
    if (value == null) {
      throw lacks(key);
    }
    return value;
  }

  /** The number under the first of these keys that has a value, or {@link Draft#UNKNOWN}. */
  double number(String... keys) {
    String value = value(keys);
    return value == null ? Draft.UNKNOWN : Numbers.decimal(value, "'" + keys[0] + "'", line);
  }

  void add(Element child) {
    children.add(child);
  }

  List<Element> children(String childName) {
    return children.stream().filter(child -> child.name.equalsIgnoreCase(childName)).toList();
  }

  Element child(String childName) {
    return children(childName).stream().findFirst().orElseThrow(() -> lacks(childName));
  }

  /** The element's own text, as a number. */
  double asNumber() {
    return Numbers.decimal(text(), "<" + name + ">", line);
  }

  private Malformed lacks(String part) {
    return new Malformed(line, "This " + name + " has no '" + part + "'.");
  }
}
