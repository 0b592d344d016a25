/** Reads files as people and their programs really save them (text in any encoding, CSV, xlsx, XML), and writes sheets. */
@NullMarked
package org.crewbook.sheets;

import org.jspecify.annotations.NullMarked;
