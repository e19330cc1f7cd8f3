package org.simpol.dsl.ui.internal.workbench;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/**
 * Brings a file from anywhere into the workspace, where it can have markers. Its folder is linked
 * into a project, so nothing is copied and nothing is written beside it.
 */
public final class OutsideFiles {
  private static final String PROJECT = "Opened Folders";

  /** Other subfolders stay out, or a file in the home folder would have all of that read. */
  private static final String SUBFOLDERS = "diagrams";

  private OutsideFiles() {}

  public static IFile link(Path file) throws CoreException {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    for (IFile known : root.findFilesForLocationURI(file.toUri())) {
      if (known.getParent().isAccessible()) {
        known.getParent().refreshLocal(IResource.DEPTH_ONE, null);
        if (known.exists()) {
          return known;
        }
      }
    }
    IProject project = root.getProject(PROJECT);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    IPath location = IPath.fromPath(file).removeLastSegments(1);
    String name = Objects.requireNonNullElse(location.lastSegment(), "root");
    IFolder folder = project.getFolder(name);
    for (int number = 2; project.findMember(folder.getName()) != null; number++) {
      folder = project.getFolder(name + " " + number);
    }
    folder.createFilter(
        IResourceFilterDescription.INCLUDE_ONLY | IResourceFilterDescription.FOLDERS,
        new FileInfoMatcherDescription("org.eclipse.core.resources.regexFilterMatcher", SUBFOLDERS),
        IResource.NONE,
        null);
    folder.createLink(location, IResource.NONE, null);
    return folder.getFile(String.valueOf(file.getFileName()));
  }
}
