/** Work, and the rule that nobody holds more than three open tasks. Other modules read people's loads from {@link org.crewbook.tasks.Loads}. */
@NullMarked
package org.crewbook.tasks;

import org.jspecify.annotations.NullMarked;
