package org.crewbook.tasks.application.detail;

import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.crewbook.tasks.domain.detail.Mentions;
import org.jspecify.annotations.Nullable;

/** Reads a mention before Markdown can take a part of the name for emphasis, or for an e-mail address. */
record MentionParser(Mentions mentions) implements InlineContentParserFactory, InlineContentParser {

    /** A mention, until it is made a link. */
    static final class Found extends CustomNode {

        private final Mentions.Mention mention;

        Found(Mentions.Mention mention) {
            this.mention = mention;
        }

        Mentions.Mention mention() {
            return mention;
        }
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('@', '＠');
    }

    @Override
    public InlineContentParser create() {
        return this;
    }

    @Override
    public @Nullable ParsedInline tryParse(InlineParserState state) {
        Scanner scanner = state.scanner();
        if (!Mentions.canFollow(scanner.peekPreviousCodePoint())) {
            return ParsedInline.none();
        }
        Position start = scanner.position();
        StringBuilder ahead = new StringBuilder();
        while (ahead.length() < Mentions.LONGEST && scanner.hasNext() && scanner.peek() != '\n') {
            ahead.append(scanner.peek());
            scanner.next();
        }
        scanner.setPosition(start);
        return mentions.atStartOf(ahead.toString())
                .filter(mention -> scanner.next(mention.text()))
                .map(mention -> ParsedInline.of(new Found(mention), scanner.position()))
                .orElse(ParsedInline.none());
    }
}
