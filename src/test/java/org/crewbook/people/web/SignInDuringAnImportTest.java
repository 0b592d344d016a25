package org.crewbook.people.web;

import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.awaitility.Awaitility;
import org.crewbook.platform.database.h2.SideWrites;
import org.crewbook.shared.Role;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

class SignInDuringAnImportTest {
    @Test
    void itCountsAtOnceAndIsRecordedAfterwards() {
        App app = App.shared();
        App.Login member = app.login(Role.MEMBER);

        // An open transaction holds the write gate, as an import would.
        Browser browser = new TransactionTemplate(app.bean(PlatformTransactionManager.class)).execute(status -> {
            Awaitility.await().until(app.bean(SideWrites.class)::areHeldUp);
            return CompletableFuture.supplyAsync(() -> {
                        Browser arriving = Browser.at(app.url()).signIn(member.email(), App.PASSWORD);
                        arriving.get("/tasks").expect(200);
                        return arriving;
                    })
                    .orTimeout(1, TimeUnit.MINUTES)
                    .join();
        });

        Awaitility.await()
                .until(() ->
                        app.count("token WHERE holder_id = ? AND purpose = 'SESSION'", UUID.fromString(member.id()))
                                == 1);
        browser.get("/tasks").expect(200);
    }
}
