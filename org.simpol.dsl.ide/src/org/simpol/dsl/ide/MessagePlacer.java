package org.simpol.dsl.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.simpol.dsl.semantics.TableSource;
import org.simpol.dsl.syntax.Names;
import org.simpol.dsl.syntax.Word;
import org.simpol.model.files.LineIndex;
import org.simpol.model.files.Message;
import org.simpol.model.files.Place;

/**
 * Gives each message a place that an editor can mark in the text of a file.
 *
 * @param tableNames the words of the text that name other files
 */
record MessagePlacer(Path file, LineIndex lines, List<Word> tableNames) {
  /** The message itself, or one at the start of its line or on the name of its table. */
  Message inText(Message message) {
    Place place = message.place();
    if (place.file().equals(file) && place.isExact()) {
      return message;
    } else if (place.file().equals(file) && place.line() > 0) {
      // A plain demand of a long text knows only its line.
      return moved(message, lines.startOf(place.line() - 1), 0, "");
    }
    Optional<Word> named = naming(place.file()::equals);
    String table = named.map(Word::name).orElse(String.valueOf(place.file().getFileName()));
    String where = table + (place.line() == 0 ? "" : ", line " + place.line()) + ": ";
    return named
        .or(() -> naming(path -> holds(path, place.file())))
        .map(name -> moved(message, name.offset(), name.text().length(), where))
        .orElseGet(() -> moved(message, 0, 0, ""));
  }

  private Optional<Word> naming(Predicate<Path> wanted) {
    return tableNames.stream()
        .filter(
            name -> TableSource.locate(file, Names.unquote(name.text())).filter(wanted).isPresent())
        .findFirst();
  }

  /** Whether a file may be among those of a folder or a pattern. */
  private boolean holds(Path several, Path one) {
    return !one.equals(file)
        && !Files.isRegularFile(several)
        && (one.startsWith(several) || Objects.equals(one.getParent(), several.getParent()));
  }

  private Message moved(Message message, int offset, int length, String prefix) {
    Place place = lines.place(file, offset, length);
    return new Message(
        message.code(), message.severity(), place, prefix + message.text(), List.of());
  }
}
