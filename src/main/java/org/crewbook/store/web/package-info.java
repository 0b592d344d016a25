/** The store's pages and API. */
@NullMarked
package org.crewbook.store.web;

import org.jspecify.annotations.NullMarked;
