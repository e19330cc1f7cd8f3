package org.simpol.io.internal;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses JSON into elements that know their lines. An object is an element named by its key; a list
 * of objects gives one such element each, and a list of plain values one value with commas in it.
 */
final class Json {
  private static final Pattern LINE = Pattern.compile(" at line (\\d+)");
  private static final int DEEPEST = 50;

  private final JsonReader json;

  private Json(String text) {
    json = new JsonReader(new StringReader(text));
    // Python writes NaN and Infinity, which strict JSON lacks.
    json.setStrictness(Strictness.LENIENT);
  }

  static Element parse(String text) {
    Json parser = new Json(text);
    try {
      Element file = parser.object("file", 0);
      if (parser.json.peek() != JsonToken.END_DOCUMENT) {
        throw new Malformed(parser.line(), "More follows the end of the JSON.");
      }
      return file;
    } catch (IOException | IllegalStateException e) {
      throw new Malformed(parser.line(), "The JSON is broken or cut short.");
    }
  }

  private Element object(String name, int depth) throws IOException {
    json.beginObject();
    Element object = new Element(name, line());
    while (json.hasNext()) {
      value(object, json.nextName(), depth + 1);
    }
    json.endObject();
    return object;
  }

  private void value(Element owner, String key, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw new Malformed(line(), "The JSON is nested too deeply.");
    }
    switch (json.peek()) {
      case BEGIN_OBJECT -> owner.add(object(key, depth));
      case BEGIN_ARRAY -> {
        json.beginArray();
        while (json.hasNext()) {
          value(owner, key, depth + 1);
        }
        json.endArray();
      }
      case BOOLEAN -> owner.put(key, Boolean.toString(json.nextBoolean()));
      case NULL -> {
        json.nextNull();
        owner.put(key, "");
      }
      default -> owner.put(key, json.nextString());
    }
  }

  /** Gson tells its place only in words. */
  private int line() {
    Matcher place = LINE.matcher(json.toString());
    return place.find() ? Integer.parseInt(place.group(1)) : 1;
  }
}
