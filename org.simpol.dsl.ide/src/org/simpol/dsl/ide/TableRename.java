package org.simpol.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a rename changes in the tables of a network.
 *
 * @param edits counted in each file's text with its own line ends and without a byte-order mark
 * @param leftBehind a sentence for each file that has the old name and must be changed by hand
 */
public record TableRename(Map<Path, List<Edit>> edits, List<String> leftBehind) {}
