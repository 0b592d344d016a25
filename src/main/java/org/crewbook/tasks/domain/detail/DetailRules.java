package org.crewbook.tasks.domain.detail;

import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.TextRule;

/** The limits on what can be added to a task. */
public final class DetailRules {

    public static final TextRule COMMENT = TextRule.paragraphs("text", 1, 16_384);
    public static final TextRule STEP = TextRule.line("step", 1, 256);
    public static final int MOST_STEPS = 100;
    public static final int MOST_FILES = 100;
    public static final int FILE_MEGABYTES = 25;
    public static final long FILE_BYTES = FILE_MEGABYTES * 1024L * 1024L;

    private DetailRules() {}

    public static void requireRoomFor(String field, long present, int most) {
        if (present >= most) {
            throw Fields.tooMany(field, most);
        }
    }

    /** People take back only what they added themselves; an admin may remove anything. */
    public static boolean mayRemove(Actor actor, PersonId author) {
        return actor.is(author) || actor.isAdmin();
    }

    public static void requireMayRemove(Actor actor, PersonId author) {
        if (!mayRemove(actor, author)) {
            throw Refusal.forbidden();
        }
    }
}
