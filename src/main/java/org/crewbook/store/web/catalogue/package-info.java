/** Pages and API routes for products. */
@NullMarked
package org.crewbook.store.web.catalogue;

import org.jspecify.annotations.NullMarked;
