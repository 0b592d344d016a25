/** The register as a sheet: importing one, with a preview of each change, and exporting one that imports back. */
@NullMarked
package org.crewbook.people.application.files;

import org.jspecify.annotations.NullMarked;
