/** The checked network as plain values. Knows neither EMF nor any file format. */
@NullMarked
package org.simpol.model;

import org.jspecify.annotations.NullMarked;
