package org.simpol.dsl.ui.internal.results;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.osgi.framework.FrameworkUtil;

/** The pictures in the bundle's icons folder. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor of(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
  }

  /** A button for a view's tool bar. */
  public static Action action(String label, String icon, Runnable work) {
    return new Action(label, of(icon)) {
      @Override
      public void run() {
        work.run();
      }
    };
  }
}
