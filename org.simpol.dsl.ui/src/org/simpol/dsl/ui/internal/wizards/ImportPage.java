package org.simpol.dsl.ui.internal.wizards;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.simpol.dsl.model.LinkKind;
import org.simpol.dsl.model.Units;
import org.simpol.importers.ImportOptions;

/** Asks for the file to import, and for what the user knows better than the importer. */
final class ImportPage extends WizardPage {
  private static final List<LinkKind> KINDS =
      List.of(LinkKind.DUPLEX, LinkKind.SHARED, LinkKind.ONE_WAY);

  private String source;
  private String demands = "";
  private String capacity = "";
  private int kind;

  ImportPage(String source) {
    super("source");
    this.source = source;
    setPageComplete(false);
    setTitle("Import a Network");
    setDescription(
        "Convert a REPETITA, SNDlib, Topology Zoo (GraphML, GML) or BRITE file to a .netplan.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
    Text network = field(form, "&Network file:", "", text -> source = text);
    browseButton(network, "B&rowse…");
    browseButton(
        field(form, "&Demands:", "the file's own, or else gravity demands", text -> demands = text),
        "Br&owse…");
    field(form, "&Capacity:", "for links that have none, such as 10 Gbps", text -> capacity = text);
    new Label(form, SWT.NONE);
    new Label(form, SWT.NONE).setText("&Links:");
    Combo links = new Combo(form, SWT.READ_ONLY);
    links.setItems(
        "As the format has them",
        "Duplex: each direction has the capacity",
        "Shared: one capacity for both directions",
        "One-way");
    links.select(0);
    links.addListener(SWT.Selection, event -> kind = links.getSelectionIndex());
    GridDataFactory.fillDefaults().applyTo(links);
    setControl(form);
    network.setText(source);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      getControl().setFocus();
    }
  }

  private Text field(Composite form, String label, String hint, Consumer<String> value) {
    new Label(form, SWT.NONE).setText(label);
    Text text = new Text(form, SWT.BORDER);
    text.setMessage(hint);
    GridDataFactory.fillDefaults().grab(true, false).hint(360, SWT.DEFAULT).applyTo(text);
    text.addModifyListener(
        event -> {
          value.accept(text.getText().strip());
          Optional<String> objection = objection();
          setErrorMessage(objection.orElse(null));
          setPageComplete(!source.isEmpty() && objection.isEmpty());
        });
    return text;
  }

  private void browseButton(Text path, String label) {
    Button button = new Button(path.getParent(), SWT.PUSH);
    button.setText(label);
    button.addListener(
        SWT.Selection,
        event ->
            Optional.ofNullable(new FileDialog(getShell(), SWT.OPEN).open())
                .ifPresent(path::setText));
  }

  private Optional<String> objection() {
    for (String file : List.of(source, demands)) {
      if (!file.isEmpty() && !new File(file).isFile()) {
        return Optional.of("There is no file " + file + ".");
      }
    }
    return capacity.isEmpty() || Units.parseRate(capacity).orElse(0) > 0
        ? Optional.empty()
        : Optional.of("The capacity must be a rate above zero, such as 10 Gbps.");
  }

  Path source() {
    return Path.of(source);
  }

  ImportOptions options() {
    return new ImportOptions(
        demands.isEmpty() ? null : Path.of(demands),
        capacity.isEmpty() ? null : Units.parseRate(capacity).orElseThrow(),
        kind == 0 ? null : KINDS.get(kind - 1));
  }
}
