package org.crewbook.platform.overview;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;

/** Tells Home what a module has waiting for someone's decision. */
public interface PendingDecisions {

    /** Things of one kind that wait, and the page on which they are decided. */
    @Schema(name = "PendingDecision")
    record Pending(String text, long count, String path) {

        /** The message takes the count. */
        public static Pending of(Wording wording, String message, long count, String path) {
            return new Pending(wording.text(message, count), count, path);
        }
    }

    /** Nothing, for someone whose role decides none of it. A count may be zero. */
    List<Pending> pendingFor(Actor reader, Wording wording);
}
