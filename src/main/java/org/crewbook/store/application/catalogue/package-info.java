/** Use cases for products and their pictures. */
@NullMarked
package org.crewbook.store.application.catalogue;

import org.jspecify.annotations.NullMarked;
