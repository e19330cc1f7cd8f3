package org.simpol.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.simpol.io.tables.Directions;
import org.simpol.model.files.Message;

/** An XML element, a GML list or a JSON object: named values, and further elements inside. */
final class Element {
  /** What stands between the values of a key that has several. */
  static final String BETWEEN = ", ";

  private final String name;
  private final int line;
  private final Map<String, StringBuilder> values = new HashMap<>();
  private final List<String> keys = new ArrayList<>();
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

  /** Sets a value, or adds it to those that the key has. Keys ignore letter case. */
  void put(String key, String value) {
    StringBuilder known =
        values.putIfAbsent(key.toLowerCase(Locale.ROOT), new StringBuilder(value.strip()));
    if (known == null) {
      keys.add(key);
    } else {
      known.append(BETWEEN).append(value.strip());
    }
  }

  void putIfAbsent(String key, String value) {
    if (value(key) == null && !value.isBlank()) {
      remove(key);
      put(key, value);
    }
  }

  Element with(String key, String value) {
    put(key, value);
    return this;
  }

  /** This element, after the first of these keys that has a value is taken from it. */
  Element without(String... choices) {
    Arrays.stream(choices).filter(key -> value(key) != null).findFirst().ifPresent(this::remove);
    return this;
  }

  private void remove(String key) {
    if (values.remove(key.toLowerCase(Locale.ROOT)) != null) {
      keys.removeIf(key::equalsIgnoreCase);
    }
  }

  /**
   * Takes the values of a part as its own. All but a mere container put their name before a key.
   */
  void absorb(Element part) {
    String prefix =
        part.name.matches("(?i)data|attr|attrs|attributes|properties") ? "" : part.name + " ";
    for (String key : part.flattened().keys) {
      putIfAbsent(
          key.equals("value") ? part.name : prefix + key,
          Objects.requireNonNullElse(part.value(key), ""));
    }
  }

  /** This element, with the values of all its parts. */
  Element flattened() {
    children.forEach(this::absorb);
    return this;
  }

  /** The keys as written, in the order of the file. */
  List<String> keys() {
    return keys;
  }

  /** The value of the first of these keys that has one. */
  @Nullable String value(String... choices) {
    for (String key : choices) {
      StringBuilder value = values.get(key.toLowerCase(Locale.ROOT));
      if (value != null && !value.isEmpty()) {
        return value.toString();
      }
    }
    return null;
  }

  /** Reads a truth value in the spellings of XML, GML and JSON. */
  static boolean isTrue(String value, String key, int line) {
    return Directions.yesOrNo(value)
        .orElseThrow(
            () ->
                new Malformed(
                    line,
                    "Expected true or false for '"
                        + key
                        + "' but found "
                        + Message.quote(value)
                        + "."));
  }

  String required(String key) {
    String value = value(key);
    if (value == null) {
      throw lacks(key);
    }
    return value;
  }

  /** The number under a key, or {@link Draft#UNKNOWN}. */
  double number(String key) {
    String value = value(key);
    return value == null ? Draft.UNKNOWN : Numbers.decimal(value, Message.quote(key), line);
  }

  void add(Element child) {
    children.add(child);
  }

  List<Element> children() {
    return children;
  }

  /** The elements of a name at any depth, but not those in a graph within this element. */
  List<Element> descendants(String wanted) {
    List<Element> all = new ArrayList<>(children);
    for (int next = 0; next < all.size(); next++) {
      if (!all.get(next).name.equals("graph")) {
        all.addAll(all.get(next).children);
      }
    }
    return all.stream().filter(element -> element.name.equals(wanted)).toList();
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
