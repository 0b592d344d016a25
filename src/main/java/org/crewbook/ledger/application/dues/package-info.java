/** The use cases of dues and standing orders, and the job that charges and collects them. */
@NullMarked
package org.crewbook.ledger.application.dues;

import org.jspecify.annotations.NullMarked;
