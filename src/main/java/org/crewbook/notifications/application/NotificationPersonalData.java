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
                "notificationSettings",
                        "SELECT kind, in_app, by_mail FROM notification_setting WHERE person_id = :person ORDER BY kind");
    }
}
