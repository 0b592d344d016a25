package org.crewbook.people;

import java.util.Map;

/** What a module holds about a person, for them to download. */
public interface PersonalData {
    /** For each part of the download, a query in which {@code :person} is their id. */
    Map<String, String> queries();
}
