package org.crewbook.people;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.crewbook.shared.PersonName;

/**
 * A group, such as Juniors or the Board.
 *
 * @param members how many it has, its leads included
 */
@Schema(name = "Group")
public record GroupView(UUID id, String name, long members, List<PersonName> leads, long version) {}
