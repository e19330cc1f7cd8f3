package org.simpol.dsl.ide;

import java.util.List;

/** One way to mend an issue. */
public record Fix(String label, List<Edit> edits) {}
