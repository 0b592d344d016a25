package org.crewbook.tasks;

import io.swagger.v3.oas.annotations.media.Schema;
import org.crewbook.shared.PersonName;

/**
 * How full a person is.
 *
 * @param active their open tasks: the very count that the limit is checked against
 * @param ownLimit whether an admin gave them a limit other than the usual one
 */
@Schema(name = "Workload")
public record Load(PersonName person, int active, int waiting, int limit, boolean ownLimit, boolean takingWork) {}
