/** The frame that every module stands in: database, languages, pages, API conventions and settings. */
@ApplicationModule(type = ApplicationModule.Type.OPEN)
@NullMarked
package org.crewbook.platform;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.ApplicationModule;
