package org.simpol.dsl.ide;

import java.util.List;
import java.util.Optional;

/**
 * What to say about a word, in plain text.
 *
 * @param link the name that a plan has for the link, if this is about one
 */
public record Hover(Span span, String title, List<String> lines, Optional<String> link) {}
