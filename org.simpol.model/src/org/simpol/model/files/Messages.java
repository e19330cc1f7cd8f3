package org.simpol.model.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.simpol.model.files.Message.Severity;

/** Collects messages. Of one kind it keeps only the first few, and counts the rest. */
public final class Messages {
  private record Kind(String code, Severity severity) {}

  private final int mostOfAKind;
  private final List<Message> kept = new ArrayList<>();
  private final Map<Kind, Integer> counts = new HashMap<>();
  private final Map<Kind, Message> firstOmitted = new HashMap<>();

  /** Keeps as many of a kind as suit a terminal. */
  public Messages() {
    this(10);
  }

  public Messages(int mostOfAKind) {
    this.mostOfAKind = mostOfAKind;
  }

  public void error(String code, Place place, String text, String... replacements) {
    add(new Message(code, Severity.ERROR, place, text, List.of(replacements)));
  }

  public void warning(String code, Place place, String text, String... replacements) {
    add(new Message(code, Severity.WARNING, place, text, List.of(replacements)));
  }

  public void note(String code, Place place, String text) {
    add(new Message(code, Severity.NOTE, place, text, List.of()));
  }

  /** Reports a value that is out of range, unless a condition holds. */
  public void require(boolean holds, Place place, String complaint) {
    if (!holds) {
      error(MessageCodes.OUT_OF_RANGE, place, complaint);
    }
  }

  public void stopAtErrors() throws BadInputException {
    if (hasErrors()) {
      throw new BadInputException(list());
    }
  }

  public void add(Message message) {
    Kind kind = new Kind(message.code(), message.severity());
    if (counts.merge(kind, 1, Integer::sum) <= mostOfAKind || message.code().isEmpty()) {
      kept.add(message);
    } else {
      firstOmitted.putIfAbsent(kind, message);
    }
  }

  /** Whether one more error of this kind would be shown, and so is worth costly advice. */
  public boolean hasRoomFor(String code) {
    return counts.getOrDefault(new Kind(code, Severity.ERROR), 0) <= mostOfAKind;
  }

  public boolean hasErrors() {
    return counts.keySet().stream().anyMatch(kind -> kind.severity() == Severity.ERROR);
  }

  /** All that were kept, file by file and line by line. The last of a kind tells of the rest. */
  public List<Message> list() {
    List<Message> all = new ArrayList<>(kept);
    firstOmitted.forEach(
        (kind, message) -> {
          int rest = counts.getOrDefault(kind, 0) - mostOfAKind - 1;
          String more =
              rest == 0 ? "" : String.format(Locale.ROOT, " (And %,d more like this.)", rest);
          all.add(
              new Message(
                  kind.code(),
                  kind.severity(),
                  message.place(),
                  message.text() + more,
                  message.replacements()));
        });
    List<Path> files = all.stream().map(message -> message.place().file()).distinct().toList();
    all.sort(
        Comparator.<Message>comparingInt(message -> files.indexOf(message.place().file()))
            .thenComparingInt(message -> message.place().line())
            .thenComparingInt(message -> message.place().column())
            .thenComparing(Message::code));
    return all;
  }
}
