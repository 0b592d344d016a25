/** Telling other programs what happens, by signed requests that go through an outbox. */
@NullMarked
package org.crewbook.platform.webhooks;

import org.jspecify.annotations.NullMarked;
