package org.simpol.dsl.model;

import java.util.List;
import org.simpol.dsl.files.Message;
import org.simpol.dsl.files.Message.Severity;

/**
 * An error, warning or note, with what an editor needs to mark and mend it.
 *
 * @param code one of the {@link IssueCodes}
 * @param replacements texts that could stand at the place instead
 */
public record Issue(
    String code, Severity severity, Place place, String text, List<String> replacements) {
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  public Message toMessage() {
    return new Message(place.file().toString(), place.line(), place.column(), severity, text);
  }
}
