/** Products and their stock. */
@NullMarked
package org.crewbook.store.domain.catalogue;

import org.jspecify.annotations.NullMarked;
