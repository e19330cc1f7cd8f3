package org.simpol.dsl.ui.internal.editor;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.simpol.model.files.Limits;
import org.simpol.model.files.TextFiles;

/** Makes Eclipse decode a network's file as the command line does. Saving writes UTF-8. */
public final class EncodingDescriber implements ITextContentDescriber {
  private static final List<byte[]> MARKS =
      List.of(
          IContentDescription.BOM_UTF_8,
          IContentDescription.BOM_UTF_16BE,
          IContentDescription.BOM_UTF_16LE);

  @Override
  public int describe(InputStream content, @Nullable IContentDescription description)
      throws IOException {
    if (description != null) {
      byte[] bytes = content.readNBytes(Limits.NETPLAN_BYTES);
      description.setProperty(IContentDescription.CHARSET, TextFiles.charsetOf(bytes).name());
      for (byte[] mark : MARKS) {
        if (Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))) {
          description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
        }
      }
    }
    return VALID;
  }

  @Override
  public int describe(Reader content, @Nullable IContentDescription description) {
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
