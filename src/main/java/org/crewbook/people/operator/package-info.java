/** What this module does for whoever runs the server: the first start, {@code reset-password} and the demo. */
@NullMarked
package org.crewbook.people.operator;

import org.jspecify.annotations.NullMarked;
