/** The store's part of the demo and of the check. */
@NullMarked
package org.crewbook.store.operator;

import org.jspecify.annotations.NullMarked;
