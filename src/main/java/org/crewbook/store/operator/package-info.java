/** The store's part of the demo. */
@NullMarked
package org.crewbook.store.operator;

import org.jspecify.annotations.NullMarked;
