/** The rules of the store. */
@NullMarked
package org.crewbook.store.domain;

import org.jspecify.annotations.NullMarked;
