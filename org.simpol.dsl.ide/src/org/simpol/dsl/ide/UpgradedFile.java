package org.simpol.dsl.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.simpol.dsl.io.NetplanWriter;
import org.simpol.io.ImportOptions;
import org.simpol.io.Importer;
import org.simpol.model.ValidNetwork;
import org.simpol.model.files.AtomicFiles;
import org.simpol.model.files.BadInputException;
import org.simpol.model.files.TextFiles;

/** Writes a network with new capacities as a {@code .netplan}. */
public final class UpgradedFile {
  private UpgradedFile() {}

  /**
   * Writes the text of a .netplan with its comments and layout, and another tool's network anew.
   *
   * @param capacities by the names of the links
   * @return the files written
   */
  public static List<Path> write(ValidNetwork network, Map<String, Double> capacities, Path target)
      throws BadInputException, IOException {
    Path source = network.files().get(0);
    if (!Files.isRegularFile(source)
        || Importer.formatOf(source, TextFiles.bytes(source), ImportOptions.DEFAULTS).isPresent()) {
      List<String> heading =
          new ArrayList<>(List.of("Upgraded from " + source.getFileName() + "."));
      heading.addAll(network.notes());
      return NetplanWriter.write(network.withCapacities(capacities), target, heading);
    }
    NetplanDocument document = new NetplanDocument(source, TextFiles.read(source));
    List<Edit> edits = new ArrayList<>(document.upgrade(capacities));
    for (Edit move : document.moveTo(target)) {
      // The name of a table that statements replace is gone.
      if (edits.stream().noneMatch(edit -> edit.span().contains(move.span()))) {
        edits.add(move);
      }
    }
    AtomicFiles.write(target, Edit.apply(document.text(), Edit.inOrder(edits)));
    return List.of(target);
  }
}
