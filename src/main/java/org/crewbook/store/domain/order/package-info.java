/** Orders, and what is paid back on them. */
@NullMarked
package org.crewbook.store.domain.order;

import org.jspecify.annotations.NullMarked;
