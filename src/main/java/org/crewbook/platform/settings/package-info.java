/** The organisation's own settings: its name, currency and time zone. */
@NullMarked
package org.crewbook.platform.settings;

import org.jspecify.annotations.NullMarked;
