/** The .netplan language: its grammar, and how its services are wired. */
@NullMarked
package org.simpol.dsl;

import org.jspecify.annotations.NullMarked;
