package org.simpol.dsl.ui.internal.editor;

import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;

/**
 * Turns on the editor's keys and menu items while a network is being edited. Other languages share
 * the Generic Editor, and keep their own meanings for the same keys.
 */
public final class EditingContext extends Expression {
  private EditingContext() {}

  /** Call this once, on the UI thread. */
  public static void install() {
    PlatformUI.getWorkbench()
        .getService(IContextService.class)
        .activateContext("org.simpol.dsl.ui.editing", new EditingContext());
  }

  @Override
  public EvaluationResult evaluate(IEvaluationContext context) {
    return EvaluationResult.valueOf(
        Snapshots.isNetplan(context.getVariable(ISources.ACTIVE_PART_NAME)));
  }

  @Override
  public void collectExpressionInfo(ExpressionInfo info) {
    info.addVariableNameAccess(ISources.ACTIVE_PART_NAME);
  }
}
