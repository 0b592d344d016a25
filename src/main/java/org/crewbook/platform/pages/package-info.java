/** What every page is made of: the frame around it, forms that keep what was typed, notices and error pages. */
@NullMarked
package org.crewbook.platform.pages;

import org.jspecify.annotations.NullMarked;
