/** Uploads: keeping one between its preview and its use, redrawing a picture, and why a file is refused. */
@NullMarked
package org.crewbook.platform.files;

import org.jspecify.annotations.NullMarked;
