package org.simpol.dsl.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Form;
import org.simpol.io.ImportOptions;
import org.simpol.io.tables.TableOptions;
import org.simpol.model.Duplexity;
import org.simpol.model.Units;

/** The file to import, and what the user knows better than the importer. */
final class ImportFields {
  private static final List<Duplexity> KINDS =
      List.of(Duplexity.DUPLEX, Duplexity.SHARED, Duplexity.ONE_WAY);

  private final Text network;
  private final Text demands;
  private final Text matrices;
  private final Text nodes;
  private final Text capacity;
  private final Combo links;
  private final Combo rateUnit;
  private final Combo delayUnit;
  private final Text linkColumns;
  private final Text trafficColumns;
  private final Button keepInstalled;

  /** Messages name these labels through {@link WorkbenchWords}. */
  ImportFields(Form form) {
    network = form.file("N&etwork file:", "");
    demands = form.file("&Demands:", "the file's own, or else gravity demands");
    matrices = form.file("&Matrices:", "traffic over time: a file, a folder or a pattern");
    nodes = form.file("N&odes:", "a table of sites, positions or addresses");
    capacity = form.text("&Capacity:", "for links that have none, such as 10 Gbps");
    links =
        form.choice(
            "&Links:",
            List.of(
                "As the format has them",
                "Duplex: each direction has the capacity",
                "Shared: one capacity for both directions",
                "One-way"));
    rateUnit = form.choice("&Rate unit:", choices(Units.RATE));
    delayUnit = form.choice("Dela&y unit:", choices(Units.DELAY));
    linkColumns =
        columns(form, "Lin&k columns:", "from=A side, capacity=Speed", TableOptions.LINK_ROLES);
    trafficColumns =
        columns(form, "&Traffic columns:", "size=Peak, time=Date", TableOptions.TRAFFIC_ROLES);
    keepInstalled =
        form.check("For an &upgrade: keep SNDlib's installed capacity, and offer its modules");
  }

  void setSource(String file) {
    network.setText(file);
  }

  /**
   * The network's file, once one is named.
   *
   * @throws IllegalArgumentException with words for the user
   */
  Optional<Path> source() {
    return file(network);
  }

  /**
   * What the other fields say.
   *
   * @throws IllegalArgumentException with words for the user
   */
  ImportOptions options() {
    String rate = capacity.getText().strip();
    if (!rate.isEmpty() && !(Units.parseRate(rate).orElse(0) > 0)) {
      throw new IllegalArgumentException(
          "The capacity must be a rate above zero, such as 10 Gbps.");
    }
    return new ImportOptions(
        file(demands).orElse(null),
        path(matrices).stream().toList(),
        file(nodes).orElse(null),
        rate.isEmpty() ? null : Units.parseRate(rate).orElseThrow(),
        links.getSelectionIndex() == 0 ? null : KINDS.get(links.getSelectionIndex() - 1),
        unit(rateUnit),
        unit(delayUnit),
        TableOptions.parseColumns(trafficColumns.getText(), TableOptions.TRAFFIC_ROLES),
        TableOptions.parseColumns(linkColumns.getText(), TableOptions.LINK_ROLES),
        keepInstalled.getSelection());
  }

  private static Text columns(Form form, String label, String example, List<String> roles) {
    Text text = form.text(label, "only where the headings leave doubt, such as " + example);
    text.setToolTipText(
        "ROLE=HEADING, with commas between. The roles are " + String.join(", ", roles) + ".");
    return text;
  }

  private static List<String> choices(Units kind) {
    return Stream.concat(Stream.of("As the files state it"), kind.names().stream()).toList();
  }

  private static @Nullable String unit(Combo choice) {
    return choice.getSelectionIndex() == 0 ? null : choice.getText();
  }

  private static Optional<Path> path(Text field) {
    return Optional.of(field.getText().strip()).filter(text -> !text.isEmpty()).map(Path::of);
  }

  private static Optional<Path> file(Text field) {
    Optional<Path> file = path(field);
    if (file.isPresent() && !Files.isRegularFile(file.get())) {
      throw new IllegalArgumentException("There is no file " + file.get() + ".");
    }
    return file;
  }
}
