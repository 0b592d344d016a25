package org.crewbook.platform.pages;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.platform.idempotency.StoredReply;
import org.crewbook.platform.language.Wording;
import org.springframework.http.HttpStatus;

/**
 * Where a successful post leads, and what the page there says.
 *
 * @param sentences the notice, still to be put into the reader's language
 * @param secret a token or link that is shown this once, to be copied; usually empty
 * @param undo the address that a post takes it back at; empty if it cannot be
 */
public record Redirect(String path, List<Function<Wording, String>> sentences, String secret, String undo) {

    public static Redirect to(String path) {
        return new Redirect(path, List.of(), "", "");
    }

    /** Adds a message to the notice. */
    public Redirect withNotice(String key, Object... arguments) {
        return adding(wording -> wording.text(key, arguments));
    }

    /** Adds a sentence that is in the reader's language already. */
    public Redirect withText(String sentence) {
        return adding(wording -> sentence);
    }

    public Redirect withSecret(String textToCopy) {
        return new Redirect(path, sentences, textToCopy, undo);
    }

    public Redirect withUndo(String address) {
        return new Redirect(path, sentences, secret, address);
    }

    static Redirect of(StoredReply reply) {
        String[] lines = reply.body().split("\n", 3);
        String[] addresses = lines[0].split(" ", 2);
        return to(addresses[0])
                .withText(lines[2])
                .withSecret(lines[1])
                .withUndo(addresses.length > 1 ? addresses[1] : "");
    }

    StoredReply asReply(Wording wording) {
        return new StoredReply(
                HttpStatus.SEE_OTHER.value(), String.join("\n", path + " " + undo, secret, noticeIn(wording)));
    }

    String noticeIn(Wording wording) {
        return sentences.stream()
                .map(sentence -> sentence.apply(wording))
                .collect(Collectors.joining(" "))
                .strip();
    }

    private Redirect adding(Function<Wording, String> sentence) {
        return new Redirect(
                path, Stream.concat(sentences.stream(), Stream.of(sentence)).toList(), secret, undo);
    }
}
