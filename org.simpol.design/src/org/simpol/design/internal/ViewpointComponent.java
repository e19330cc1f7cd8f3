package org.simpol.design.internal;

import org.eclipse.core.runtime.CoreException;

/** Sirius creates one of these as it starts, which is when it expects to hear of viewpoints. */
public final class ViewpointComponent {
  /** Registers ours. */
  public ViewpointComponent() throws CoreException {
    Sirius.registerViewpoints("org.simpol.design/description/simpol.odesign");
    Reloading.install();
  }
}
