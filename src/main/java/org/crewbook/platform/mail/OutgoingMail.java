package org.crewbook.platform.mail;

import java.util.List;
import java.util.Locale;

/**
 * A mail, already in its recipient's language. It is laid out as both text and HTML.
 *
 * @param link where its one button leads
 */
public record OutgoingMail(
        String recipient, Locale language, String subject, List<String> paragraphs, Link link, Link footer) {

    /** A labelled, absolute address. */
    public record Link(String label, String url) {}

    String asText() {
        return String.join("\n\n", paragraphs) + "\n\n" + link.label() + ": " + link.url() + "\n\n-- \n"
                + footer.label() + ": " + footer.url() + "\n";
    }
}
