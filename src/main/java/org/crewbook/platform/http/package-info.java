/** What pages and the API both need to know about a request. */
@NullMarked
package org.crewbook.platform.http;

import org.jspecify.annotations.NullMarked;
