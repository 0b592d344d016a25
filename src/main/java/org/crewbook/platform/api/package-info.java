/** The conventions of the JSON API: money, patches, problems, idempotency keys and the OpenAPI description. */
@NullMarked
package org.crewbook.platform.api;

import org.jspecify.annotations.NullMarked;
