package org.simpol.dsl.ui.internal.results;

import org.simpol.model.files.Message.Severity;

/**
 * A sentence above the results, perhaps with something to do about it.
 *
 * @param offer the label of a link that runs {@code action}; empty for no link
 */
public record Notice(Severity severity, String text, String offer, Runnable action) {
  public static Notice of(Severity severity, String text) {
    return new Notice(severity, text, "", () -> {});
  }
}
