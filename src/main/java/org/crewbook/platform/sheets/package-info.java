/** Reading rows from CSV and xlsx files as people save them, and writing them. */
@NullMarked
package org.crewbook.platform.sheets;

import org.jspecify.annotations.NullMarked;
