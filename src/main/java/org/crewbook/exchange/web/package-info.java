/** The pages and API of offers and payment requests. */
@NullMarked
package org.crewbook.exchange.web;

import org.jspecify.annotations.NullMarked;
