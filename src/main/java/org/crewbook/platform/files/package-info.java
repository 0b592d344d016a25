/** Files as people and their programs really save them: text in any encoding, tables, XML; and CSV for them to open. */
@NullMarked
package org.crewbook.platform.files;

import org.jspecify.annotations.NullMarked;
