package org.simpol.report.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.simpol.model.files.BadInputException;
import org.simpol.report.Phrases;

/** The fields of one JSON object, each read as the type that it must have. */
final class JsonFields {
  private final JsonObject object;
  private final Path file;
  private final IntSupplier line;

  /** Takes an object, and the line to name if it has a fault. */
  JsonFields(JsonElement element, Path file, IntSupplier line) throws BadInputException {
    this.file = file;
    this.line = line;
    if (!element.isJsonObject()) {
      throw fault("Expected an object in braces here.");
    }
    object = element.getAsJsonObject();
  }

  boolean has(String name) {
    return object.has(name) && !object.get(name).isJsonNull();
  }

  String text(String name) throws BadInputException {
    return primitive(name, JsonPrimitive::isString, "a string").getAsString();
  }

  boolean flag(String name) throws BadInputException {
    return primitive(name, JsonPrimitive::isBoolean, "true or false").getAsBoolean();
  }

  double number(String name) throws BadInputException {
    return primitive(
            name, value -> value.isNumber() && Double.isFinite(value.getAsDouble()), "a number")
        .getAsDouble();
  }

  int count(String name) throws BadInputException {
    double value = number(name);
    if (value != (int) value) {
      throw wrong(name, "a whole number");
    }
    return (int) value;
  }

  <E extends Enum<E>> E choice(String name, E[] constants) throws BadInputException {
    List<String> words = Arrays.stream(constants).map(Phrases::word).toList();
    int index = words.indexOf(text(name));
    if (index < 0) {
      throw wrong(name, String.join(" or ", words));
    }
    return constants[index];
  }

  List<String> texts(String name) throws BadInputException {
    List<String> texts = new ArrayList<>();
    for (JsonElement element : list(name)) {
      if (!element.isJsonPrimitive()) {
        throw wrong(name, "a list of names");
      }
      texts.add(element.getAsString());
    }
    return texts;
  }

  List<JsonFields> objects(String name) throws BadInputException {
    List<JsonFields> objects = new ArrayList<>();
    for (JsonElement element : list(name)) {
      objects.add(new JsonFields(element, file, line));
    }
    return objects;
  }

  /** The same for a list that earlier releases did not write. */
  List<JsonFields> objectsIfAny(String name) throws BadInputException {
    return has(name) ? objects(name) : List.of();
  }

  BadInputException fault(String reason) {
    return new BadInputException(file, line.getAsInt(), reason);
  }

  private List<JsonElement> list(String name) throws BadInputException {
    if (!has(name) || !object.get(name).isJsonArray()) {
      throw wrong(name, "a list");
    }
    return object.getAsJsonArray(name).asList();
  }

  private JsonPrimitive primitive(String name, Predicate<JsonPrimitive> fits, String kind)
      throws BadInputException {
    if (object.get(name) instanceof JsonPrimitive value && fits.test(value)) {
      return value;
    }
    throw wrong(name, kind);
  }

  private BadInputException wrong(String name, String kind) {
    return fault(
        "The field \"" + name + "\" " + (has(name) ? "must be " + kind : "is missing") + ".");
  }
}
