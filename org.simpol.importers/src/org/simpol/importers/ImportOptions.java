package org.simpol.importers;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.model.LinkKind;

/**
 * What the user decides in place of an importer's assumptions. Null leaves the assumption.
 *
 * @param demands a file with the traffic, which replaces the network's own
 * @param capacity for links that have none, in Mbps or in the file's own numbers
 * @param links how to read every link that the file lists
 */
public record ImportOptions(
    @Nullable Path demands, @Nullable Double capacity, @Nullable LinkKind links) {
  public static final ImportOptions DEFAULTS = new ImportOptions(null, null, null);
}
