package org.crewbook.platform.backup;

import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/**
 * What a backup holds. It is the archive's last entry; each table is an entry of its own, with a JSON array for each row.
 *
 * @param format how the archive is laid out
 * @param schema the last migration that its database had
 */
record Manifest(int format, int schema, String createdAt, Map<String, Contents> tables) {
    static final String ENTRY = "crewbook-backup.json";
    static final int FORMAT = 1;
    static final JsonMapper JSON = new JsonMapper();

    /**
     * One table.
     *
     * @param nextNumbers the next value of each identity sequence
     */
    record Contents(List<String> columns, long rows, Map<String, Long> nextNumbers) {}

    static String entryOf(String table) {
        return "tables/" + table + ".jsonl";
    }
}
