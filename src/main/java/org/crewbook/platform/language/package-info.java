/** Languages: which one a request is in, its messages, and its way of writing dates and amounts. */
@NullMarked
package org.crewbook.platform.language;

import org.jspecify.annotations.NullMarked;
