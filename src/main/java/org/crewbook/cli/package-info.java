/** The jar's commands. Nothing depends on this module. */
@NullMarked
package org.crewbook.cli;

import org.jspecify.annotations.NullMarked;
