package org.crewbook.platform.markdown;

import java.util.Set;
import org.commonmark.node.Text;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Keeps a pasted address in one piece, so that {@code __init__.py} in it is no emphasis. It is made a link afterwards. */
final class BareUrlParser implements InlineContentParserFactory, InlineContentParser {

    private static final String ENDS_IT = "<>[]`\\";
    private static final String EMPHASIS = "*_~";
    private static final String PUNCTUATION = ".,:;!?)\"'";

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of(':');
    }

    @Override
    public InlineContentParser create() {
        return this;
    }

    @Override
    public @Nullable ParsedInline tryParse(InlineParserState state) {
        Scanner scanner = state.scanner();
        Position start = scanner.position();
        if (!Character.isLetter(scanner.peekPreviousCodePoint()) || !scanner.next("://")) {
            return ParsedInline.none();
        }
        // In Chinese and Japanese, a sentence goes on after an address without a space.
        scanner.match(character -> character > ' ' && character < '\u2000' && ENDS_IT.indexOf(character) < 0);
        String rest = withoutClosingEmphasis(
                scanner.getSource(start, scanner.position()).getContent());
        scanner.setPosition(start);
        scanner.next(rest);
        return ParsedInline.of(new Text(rest.replace("&amp;", "&")), scanner.position());
    }

    /** In {@code **https://example.org**} the marks at the end close an emphasis; in {@code /__init__} they have their pair. */
    private static String withoutClosingEmphasis(String url) {
        int body = url.length();
        while (body > "://".length() && (EMPHASIS + PUNCTUATION).indexOf(url.charAt(body - 1)) >= 0) {
            body--;
        }
        int marks = body;
        while (marks < url.length() && EMPHASIS.indexOf(url.charAt(marks)) >= 0) {
            marks++;
        }
        boolean paired = marks > body && url.substring(0, body).contains("/" + url.substring(body, marks));
        return url.substring(0, paired ? marks : body);
    }
}
