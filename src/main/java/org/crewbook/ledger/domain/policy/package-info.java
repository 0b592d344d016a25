/** What an organisation can demand of payments: limits, fees and screening. Each is one small rule. */
@NullMarked
package org.crewbook.ledger.domain.policy;

import org.jspecify.annotations.NullMarked;
