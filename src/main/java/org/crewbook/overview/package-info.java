/** Pages that read several modules: people beside their work and their money. Nothing depends on this module. */
@NullMarked
package org.crewbook.overview;

import org.jspecify.annotations.NullMarked;
