/** Crewbook: tasks, people and money for small organisations. Each package directly below this one is a module. */
@NullMarked
package org.crewbook;

import org.jspecify.annotations.NullMarked;
