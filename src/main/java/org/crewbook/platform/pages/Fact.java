package org.crewbook.platform.pages;

/**
 * A line of a summary.
 *
 * @param label the key of a message
 */
public record Fact(String label, String value) {}
