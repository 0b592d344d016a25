package org.crewbook.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;

import org.crewbook.shared.Role;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.Test;

class MailQueueTest {

    @Test
    void aPasswordResetGoesBeforeBulkMailThatHasWaitedLonger() {
        try (App app = App.empty(Database.H2)) {
            MailQueue queue = app.bean(MailQueue.class);
            App.Login mina = app.login(Role.MEMBER);
            app.admin()
                    .post("/mailings", "subject", "News", "text", "News", "everyone", true)
                    .expect(201);
            assertThat(queue.due()).extracting(MailQueue.Item::subject).containsExactly("News", "News");
            assertThat(queue.hasUrgent()).isFalse();

            app.anonymous().post("/public/forgot-password", "email", mina.email());

            assertThat(queue.hasUrgent()).isTrue();
            assertThat(queue.due())
                    .singleElement()
                    .extracting(MailQueue.Item::plain)
                    .asString()
                    .contains("/reset-password/");
        }
    }
}
