/** Renders what people write in Markdown, safely. */
@NullMarked
package org.crewbook.platform.markdown;

import org.jspecify.annotations.NullMarked;
