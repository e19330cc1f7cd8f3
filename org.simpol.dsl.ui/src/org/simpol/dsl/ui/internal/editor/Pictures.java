package org.simpol.dsl.ui.internal.editor;

import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.simpol.dsl.ui.internal.results.Icons;

/** The icons of proposals and of the outline, which are named after their kinds. */
final class Pictures {
  private Pictures() {}

  static Image of(Enum<?> kind) {
    String name = "kinds/" + kind.name().toLowerCase(Locale.ROOT);
    String key = "org.simpol.dsl.ui/" + name;
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(key) == null) {
      images.put(key, Icons.of(name));
    }
    return images.get(key);
  }
}
