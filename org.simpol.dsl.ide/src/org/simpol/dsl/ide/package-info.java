/**
 * Editor services without a user interface, for the workbench and the language server alike. {@link
 * org.simpol.dsl.ide.NetplanDocument} is the way in.
 */
@NullMarked
package org.simpol.dsl.ide;

import org.jspecify.annotations.NullMarked;
