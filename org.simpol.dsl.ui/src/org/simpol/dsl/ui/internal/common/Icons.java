package org.simpol.dsl.ui.internal.common;

import java.util.Locale;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The pictures in the bundle's icons folder. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor of(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
  }

  /** The icon of a kind of proposal or outline item. It is shared, so do not dispose it. */
  public static Image ofKind(Enum<?> kind) {
    String name = "kinds/" + kind.name().toLowerCase(Locale.ROOT);
    String key = "org.simpol.dsl.ui/" + name;
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(key) == null) {
      images.put(key, of(name));
    }
    return images.get(key);
  }

  /** A button for a view's tool bar. */
  public static Action action(String label, String icon, Runnable work) {
    Action action = action(label, work);
    action.setImageDescriptor(of(icon));
    return action;
  }

  /** An item for a menu. */
  public static Action action(String label, Runnable work) {
    return new Action(label) {
      @Override
      public void run() {
        work.run();
      }
    };
  }
}
