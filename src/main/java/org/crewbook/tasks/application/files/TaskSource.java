package org.crewbook.tasks.application.files;

/** What wrote a file. */
public enum TaskSource {
    CREWBOOK,
    TRELLO,
    TODOIST,
    JIRA,
    ASANA,
    REDMINE,
    KANBOARD,
    SHEET;

    /** The first header of our own export, in every language. */
    public static final String OWN_NUMBER = "Crewbook #";
}
