package org.simpol.dsl.ui.internal.tables;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.simpol.dsl.ui.internal.results.Request;
import org.simpol.dsl.ui.internal.results.Results;
import org.simpol.dsl.ui.internal.run.Runs;

/** Either a page's content, or a sentence on it over the buttons that run what would fill it. */
final class Offer extends Composite {
  private final StackLayout stack = new StackLayout();
  private final Composite invitation;
  private final SashForm content;

  Offer(Composite parent, String sentence) {
    super(parent, SWT.NONE);
    setLayout(stack);
    invitation = new Composite(this, SWT.NONE);
    GridLayoutFactory.swtDefaults()
        .numColumns(2)
        .margins(14, 14)
        .spacing(8, 10)
        .applyTo(invitation);
    Label label = new Label(invitation, SWT.WRAP);
    label.setText(sentence);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(1, SWT.DEFAULT).applyTo(label);
    content = new SashForm(this, SWT.HORIZONTAL);
  }

  SashForm content() {
    return content;
  }

  /** Adds a button that runs the file and policy of the result on show. */
  void button(String label, Request.Kind kind, IWorkbenchPage page) {
    Button button = new Button(invitation, SWT.PUSH);
    button.setText(label);
    button.addListener(
        SWT.Selection,
        event ->
            Results.get()
                .result()
                .ifPresent(result -> Runs.start(page, result.request().withKind(kind))));
  }

  void showContent(boolean filled) {
    stack.topControl = filled ? content : invitation;
    layout();
  }
}
