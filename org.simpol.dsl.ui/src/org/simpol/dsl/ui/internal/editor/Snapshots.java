package org.simpol.dsl.ui.internal.editor;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.ide.NetplanDocument;
import org.simpol.dsl.ui.internal.common.Source;

/** The language's view of a document's present text. All features share it, and so its work. */
public final class Snapshots {
  private static final Map<IDocument, NetplanDocument> LATEST =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Snapshots() {}

  public static NetplanDocument of(IDocument document) {
    String text = document.get();
    Path file = pathOf(document);
    return LATEST.compute(
        document,
        (unused, latest) ->
            latest != null && latest.text().equals(text)
                ? latest
                : new NetplanDocument(file, text));
  }

  /** Drops what is known about a document, because one of its tables has changed. */
  public static void forget(IDocument document) {
    LATEST.remove(document);
  }

  /** The document of a file that is open in an editor. */
  public static Optional<IDocument> documentOf(IFile file) {
    return Optional.ofNullable(
            ITextFileBufferManager.DEFAULT.getTextFileBuffer(
                file.getFullPath(), LocationKind.IFILE))
        .map(ITextFileBuffer::getDocument);
  }

  /** The file of a document, unless it lies outside the workspace. */
  public static Optional<IFile> fileOf(IDocument document) {
    return bufferOf(document)
        .map(ITextFileBuffer::getLocation)
        .map(FileBuffers::getWorkspaceFileAtLocation)
        .filter(file -> documentOf(file).equals(Optional.of(document)));
  }

  /** A document that is on no disk, such as an old revision, gets a made-up name. */
  static Path pathOf(IDocument document) {
    return bufferOf(document)
        .map(ITextFileBuffer::getFileStore)
        .map(IFileStore::toURI)
        .filter(uri -> "file".equals(uri.getScheme()))
        .map(Path::of)
        .orElse(Path.of("untitled.netplan"));
  }

  static boolean isNetplan(@Nullable Object part) {
    return part instanceof ITextEditor editor
        && editor.getEditorInput() != null
        && Source.isNetplanName(editor.getEditorInput().getName());
  }

  private static Optional<ITextFileBuffer> bufferOf(IDocument document) {
    return Optional.ofNullable(ITextFileBufferManager.DEFAULT.getTextFileBuffer(document));
  }
}
