/** The outbox: mail is written in the transaction that causes it, and sent afterwards, with retries. */
@NullMarked
package org.crewbook.platform.mail;

import org.jspecify.annotations.NullMarked;
