package org.simpol.model;

import static org.simpol.model.files.Message.quote;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/** Sees to it that no two things of one kind have the same name, and none an empty one. */
public final class NameCheck {
  private final String thing;
  private final Messages messages;
  private final Map<String, Place> taken = new HashMap<>();

  public NameCheck(String thing, Messages messages) {
    this.thing = thing;
    this.messages = messages;
  }

  /** Takes the name, if there is one, of the thing that is written at a place. */
  public void declare(@Nullable String name, Place place) {
    if (name == null) {
      return;
    }
    Place first = taken.putIfAbsent(name, place);
    if (name.isBlank()) {
      messages.error(
          MessageCodes.EMPTY_NAME,
          place.part("name"),
          "The name of a " + thing + " cannot be empty.");
    } else if (first != null) {
      String file = first.file().equals(place.file()) ? "" : " of " + first.file().getFileName();
      String where =
          first.line() == 0 ? "in " + first.file().getFileName() : "on line " + first.line() + file;
      messages.error(
          MessageCodes.DUPLICATE_NAME,
          place.part("name"),
          "There already is a %s named %s, %s.".formatted(thing, quote(name), where));
    }
  }
}
