package org.simpol.dsl.ui.internal.run;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.jspecify.annotations.Nullable;

/** Turns planning at each pause in typing on or off. Eclipse remembers its state. */
public final class AsYouTypeSwitch extends AbstractHandler {
  static boolean isOn() {
    Command command =
        PlatformUI.getWorkbench()
            .getService(ICommandService.class)
            .getCommand("org.simpol.dsl.ui.asYouType");
    return Boolean.TRUE.equals(command.getState(RegistryToggleState.STATE_ID).getValue());
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    HandlerUtil.toggleCommandState(event.getCommand());
    ActiveEditor.switched();
    return null;
  }
}
