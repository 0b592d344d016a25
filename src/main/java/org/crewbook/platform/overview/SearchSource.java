package org.crewbook.platform.overview;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Set;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;

/** A module's part in the search across everything. It gives only what the reader may see. */
public interface SearchSource {

    /**
     * One record that matches.
     *
     * @param path its page
     */
    @Schema(name = "SearchHit")
    record Hit(String title, String detail, String path) {}

    /** What can be found, in the order in which it is shown. */
    enum Kind {
        PEOPLE("/people"),
        TASKS("/tasks"),
        ACCOUNTS("/accounts"),
        CHARGES("/charges"),
        TRANSFERS("/transfers"),
        ORDERS("/orders");

        private final String list;

        Kind(String list) {
            this.list = list;
        }

        /** The page that lists every match, given {@code q}. */
        public String list() {
            return list;
        }
    }

    Set<Kind> kinds();

    /** For one of its kinds. */
    Page<Hit> search(Kind kind, Actor reader, SearchText text, Paging first, Wording wording);
}
