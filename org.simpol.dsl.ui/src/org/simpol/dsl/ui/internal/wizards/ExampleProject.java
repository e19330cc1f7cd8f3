package org.simpol.dsl.ui.internal.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.Collections;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** A project with copies of the examples. */
public final class ExampleProject {
  public static final String NAME = "Examples";

  private ExampleProject() {}

  /**
   * Creates the project, in the workspace if the location is null, and returns the example to start
   * with. Files that are at the location already are kept.
   */
  public static IFile create(IProject project, @Nullable URI location) throws CoreException {
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(location);
    project.create(description, null);
    project.open(null);
    for (URL example :
        Collections.list(
            FrameworkUtil.getBundle(ExampleProject.class).findEntries("examples", "*.*", false))) {
      IFile file = project.getFile(IPath.forPosix(example.getPath()).lastSegment());
      if (!file.exists()) {
        try (InputStream content = example.openStream()) {
          file.create(content, false, null);
        } catch (IOException e) {
          throw new CoreException(Status.error("Cannot copy " + file.getName(), e));
        }
      }
    }
    return project.getFile("abilene.netplan");
  }
}
