package org.crewbook.notifications.application;

import java.util.Map;
import org.crewbook.people.PersonalData;
import org.springframework.stereotype.Component;

/** What this module holds about a person. */
@Component
class NotificationPersonalData implements PersonalData {
    @Override
    public Map<String, String> queries() {
        return Map.of(
                "notifications",
                "SELECT kind, subject, seen, created_at FROM notification WHERE person_id = :person ORDER BY position",
                "mailings",
                "SELECT m.subject, m.created_at, r.delivery FROM mailing_recipient r JOIN mailing m ON m.id = r.mailing_id WHERE r.person_id = :person ORDER BY m.position",
                "news",
                "SELECT COUNT(*) = 0 AS subscribed FROM news_opt_out WHERE person_id = :person",
                "notificationSettings",
                "SELECT kind, in_app, by_mail FROM notification_setting WHERE person_id = :person ORDER BY kind");
    }
}
