package org.crewbook.notifications;

import java.util.List;
import org.crewbook.platform.mail.OutgoingMail;
import org.jspecify.annotations.Nullable;

/**
 * The mail for a notification whose reader may have no login, so that it has to say everything and link to an open page.
 *
 * @param subject with none, the notification's own words are its subject and first paragraph
 */
public record OwnMail(
        @Nullable String subject, List<String> paragraphs, OutgoingMail.Link link, OutgoingMail.Options options) {}
