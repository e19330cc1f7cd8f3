package org.simpol.dsl.ui.internal.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Creates a small network that can be planned at once. */
public final class NewNetworkWizard extends FileWizard implements INewWizard {
  private static final String STARTER =
      """
      // Ctrl+Space proposes what can come next, and F9 plans.

      node A at (0, 0)
      node B at (1, 1)
      node C at (2, 0)

      link A -- B capacity 10 Gbps
      link B -- C capacity 10 Gbps
      link A -- C capacity 10 Gbps

      demand A -> C 12 Gbps
      demand A <-> B 2 Gbps

      policy best {
        minimize congestion
      }
      """;

  public NewNetworkWizard() {
    super("New SimPol Network");
  }

  @Override
  public void addPages() {
    WizardNewFileCreationPage page =
        new WizardNewFileCreationPage("file", destination()) {
          @Override
          protected InputStream getInitialContents() {
            return new ByteArrayInputStream(STARTER.getBytes(StandardCharsets.UTF_8));
          }
        };
    page.setTitle("SimPol Network");
    page.setDescription("Create a small network to start from.");
    page.setFileExtension("netplan");
    page.setFileName("network.netplan");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return finishWith(((WizardNewFileCreationPage) getStartingPage()).createNewFile());
  }
}
