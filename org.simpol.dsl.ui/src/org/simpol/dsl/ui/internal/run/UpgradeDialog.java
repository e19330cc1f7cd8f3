package org.simpol.dsl.ui.internal.run;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ui.internal.common.Form;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.model.Units;
import org.simpol.report.Phrases;
import org.simpol.solver.Policy;
import org.simpol.solver.Survive;

/** Asks what an upgrade must achieve. */
final class UpgradeDialog extends TitleAreaDialog {
  private static final double USUAL_CEILING = 0.8;

  private record Fields(Text ceiling, Text growth, Combo survive, Text seconds) {}

  private UpgradeQuestion asked;
  private @Nullable Fields fields;

  private UpgradeDialog(Shell shell, UpgradeQuestion proposed) {
    super(shell);
    asked = proposed;
    setHelpAvailable(false);
  }

  /** The request for an upgrade, unless the user backs out. It proposes the last one's values. */
  static Optional<Request> ask(Shell shell, Request request) {
    if (!request.outage().isEmpty()) {
      MessageDialog.openInformation(
          shell,
          "Upgrade",
          "An upgrade is for the whole network, and a what-if has taken %s down. Bring all back first; the upgrade can then survive each single failure."
              .formatted(request.outage().describe()));
      return Optional.empty();
    }
    Policy policy = Results.get().of(request.source()).policy();
    UpgradeDialog dialog =
        new UpgradeDialog(
            shell,
            request.question().work() instanceof UpgradeQuestion last
                ? last
                : new UpgradeQuestion(
                    policy.ceiling().orElse(USUAL_CEILING),
                    policy.growth(),
                    Survive.NOTHING,
                    OptionalDouble.empty()));
    return dialog.open() == OK
        ? Optional.of(request.asking(dialog.asked.question()))
        : Optional.empty();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Upgrade");
    setTitle("Find the Cheapest Upgrade");
    setMessage("What to buy, among the links' offers, so that no link is above the ceiling.");
    Composite area = (Composite) super.createDialogArea(parent);
    Form form = new Form(area, this::check);
    Text ceiling = form.text("&Ceiling:", "such as 80%");
    Text growth = form.text("Traffic &growth:", "none");
    Combo survive =
        form.choice(
            "&Survive:",
            Stream.of(Survive.values())
                .map(
                    what ->
                        switch (what) {
                          case NOTHING -> "No failure";
                          case LINKS -> "The failure of any one link or risk group";
                          case NODES -> "The failure of any one link, risk group or node";
                        })
                .toList());
    Text seconds =
        form.text("&Time limit:", "in seconds; a longer search may find a cheaper purchase");
    ceiling.setText(Phrases.exactPercent(asked.ceiling()));
    growth.setText(asked.growth() == 0 ? "" : Phrases.exactPercent(asked.growth()));
    survive.select(asked.survive().ordinal());
    asked.seconds().ifPresent(limit -> seconds.setText(Units.plain(limit)));
    fields = new Fields(ceiling, growth, survive, seconds);
    return area;
  }

  @Override
  protected org.eclipse.swt.graphics.Point getInitialSize() {
    return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
  }

  private void check() {
    if (fields == null) {
      return;
    }
    double ceiling = number(fields.ceiling(), "%", Double.NaN) / 100;
    double growth = number(fields.growth(), "%", 0) / 100;
    double seconds = number(fields.seconds(), "s?", Double.POSITIVE_INFINITY);
    String objection = null;
    if (!(ceiling > 0)) {
      objection = "The ceiling must be a percentage above zero, such as 80%.";
    } else if (!(growth > -1)) {
      objection = "The growth must be a percentage above -100%, such as 30%.";
    } else if (!(seconds > 0)) {
      objection = "The time limit must be a number of seconds above zero.";
    } else {
      asked =
          new UpgradeQuestion(
              ceiling,
              growth,
              Survive.values()[fields.survive().getSelectionIndex()],
              Double.isFinite(seconds) ? OptionalDouble.of(seconds) : OptionalDouble.empty());
    }
    setErrorMessage(objection);
    getButton(IDialogConstants.OK_ID).setEnabled(objection == null);
  }

  /** The number before a unit, or NaN. */
  private static double number(Text field, String unit, double ifEmpty) {
    Matcher typed =
        Pattern.compile("([-+]?\\d{1,8}(\\.\\d+)?) *" + unit).matcher(field.getText().strip());
    if (typed.matches()) {
      return Double.parseDouble(typed.group(1));
    }
    return field.getText().isBlank() ? ifEmpty : Double.NaN;
  }
}
