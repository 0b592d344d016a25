package org.crewbook.platform.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Race;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

class LoadSheddingFilterTest {
    private static final int ROOM = LoadSheddingFilter.AT_WORK + LoadSheddingFilter.WAITING;

    @Test
    void changesPastTheQueueAreTurnedAwayUndoneWhilePagesStillOpen() {
        App app = App.shared();
        Api api = app.admin();
        Browser browser = Browser.at(app.url()).signIn(App.ADMIN_EMAIL, App.PASSWORD);
        String title = "shed" + UUID.randomUUID().toString().substring(0, 8);

        // An open transaction holds the write gate, as an import would.
        List<CompletableFuture<Answer>> sent = new TransactionTemplate(app.bean(PlatformTransactionManager.class))
                .execute(status -> {
                    List<CompletableFuture<Answer>> all = IntStream.rangeClosed(0, ROOM)
                            .mapToObj(number -> CompletableFuture.supplyAsync(
                                    () -> api.post("/tasks", "title", title), work -> new Thread(work).start()))
                            .toList();
                    Answer first = (Answer) CompletableFuture.anyOf(all.toArray(CompletableFuture<?>[]::new))
                            .join();
                    assertThat(first.expect(503, "SERVER.BUSY").header("Retry-After"))
                            .isEqualTo("2");
                    browser.get("/tasks").expect(200);
                    return all;
                });

        List<Answer> answers = sent.stream().map(CompletableFuture::join).toList();
        assertThat(Race.statuses(answers)).containsOnlyKeys(201, 503);
        assertThat(app.count("task WHERE title = ?", title))
                .isEqualTo(Race.statuses(answers).get(201));
        answers.stream()
                .filter(answer -> answer.status() == 201)
                .forEach(answer -> api.delete("/tasks/" + answer.id()).expect(204));
    }
}
