package org.crewbook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A second opinion on the books, from a program that we did not write. */
public final class Hledger {

    public record Result(int status, String output) {}

    private Hledger() {}

    public static Result run(String journal, String... arguments) throws Exception {
        Path file = Files.writeString(Folders.scratch().resolve("books.journal"), journal);
        List<String> command =
                new ArrayList<>(List.of(Programs.require("hledger").toString(), "-f", file.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), output);
    }

    /** The strict check passes, and the balance that hledger works out for each account is the one that we show. */
    public static void assertAgreesWith(Api treasurer) throws Exception {
        String journal = treasurer.get("/exports/journal").expect(200).body();
        assertThat(run(journal, "check", "-s")).isEqualTo(new Result(0, ""));
        String balances = run(journal, "balance", "--flat", "-O", "csv").output();
        assertThat(treasurer.all("/accounts?limit=500"))
                .filteredOn(
                        account -> new BigDecimal(account.at("/balance/value").asString()).signum() != 0)
                .isNotEmpty()
                .allSatisfy(account -> assertThat(balances)
                        .contains(account.get("id").asString().substring(0, 8) + "\",\""
                                + account.at("/balance/value").asString() + " "));
    }
}
