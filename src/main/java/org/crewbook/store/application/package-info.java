/** The store's use cases and queries. */
@NullMarked
package org.crewbook.store.application;

import org.jspecify.annotations.NullMarked;
