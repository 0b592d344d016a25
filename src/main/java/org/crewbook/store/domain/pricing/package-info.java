/** What a line costs, and why. */
@NullMarked
package org.crewbook.store.domain.pricing;

import org.jspecify.annotations.NullMarked;
