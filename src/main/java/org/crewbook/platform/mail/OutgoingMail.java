package org.crewbook.platform.mail;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A mail, already in its recipient's language. It is laid out as both text and HTML.
 *
 * @param link where its one button leads
 */
public record OutgoingMail(
        String recipient,
        Locale language,
        String subject,
        List<String> paragraphs,
        @Nullable Link link,
        Link footer,
        Options options) {

    /** A labelled, absolute address. */
    public record Link(String label, String url) {}

    /**
     * What only some mail has.
     *
     * @param bulk whether it is one of many, and so waits for all other mail
     * @param html safe HTML, shown in place of the paragraphs
     * @param qrText what a QR code under the text holds
     * @param unsubscribes whether a post to the footer's address unsubscribes, as RFC 8058 has it
     */
    public record Options(
            boolean bulk,
            @Nullable String html,
            List<Link> moreLinks,
            @Nullable String qrText,
            boolean unsubscribes) {

        public static final Options NONE = new Options(false, null, List.of(), null, false);
        public static final Options BULK = new Options(true, null, List.of(), null, false);
    }

    public OutgoingMail(
            String recipient, Locale language, String subject, List<String> paragraphs, Link link, Link footer) {
        this(recipient, language, subject, paragraphs, link, footer, Options.NONE);
    }

    String asText() {
        Stream<String> links = Stream.concat(Stream.ofNullable(link), options.moreLinks().stream())
                .map(one -> one.label() + ": " + one.url());
        return Stream.concat(paragraphs.stream(), links).collect(Collectors.joining("\n\n")) + "\n\n-- \n"
                + footer.label() + ": " + footer.url() + "\n";
    }
}
