package org.crewbook.platform.markdown;

import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Text that people wrote, read as Markdown. HTML in it stays text, links lead only to the web or to mail, and a picture
 * becomes a link, so nothing runs and nothing loads from another host.
 */
public final class SafeMarkdown {

    private static final int DEEPEST = 20;
    private static final int MOST_CELLS = 5000;

    /** A reference can repeat a long address thousands of times. Honest text stays far below this much HTML. */
    private static final int HTML_PER_CHARACTER = 16;

    private static final int HTML_FOR_ANY_TEXT = 20_000;
    private static final int PAGE_HEADINGS = 2;
    private static final int SMALLEST_HEADING = 6;
    private static final List<Extension> EXTENSIONS = List.of(
            AutolinkExtension.create(),
            StrikethroughExtension.create(),
            TablesExtension.builder().maxCells(MOST_CELLS).build());
    private static final Parser PLAIN = parser().build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
            .softbreak("<br>")
            .build();

    private final String text;
    private final Node document;

    private SafeMarkdown(String text, Parser parser) {
        this.text = text;
        this.document = parse(text, parser);
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Heading heading) {
                heading.setLevel(Math.min(SMALLEST_HEADING, heading.getLevel() + PAGE_HEADINGS));
                visitChildren(heading);
            }

            @Override
            public void visit(Image picture) {
                Link link = new Link(picture.getDestination(), picture.getTitle());
                link.appendChild(new Text(
                        picture.getFirstChild() instanceof Text caption
                                ? caption.getLiteral()
                                : picture.getDestination()));
                picture.insertBefore(link);
                picture.unlink();
            }
        });
    }

    public static SafeMarkdown of(String text) {
        return new SafeMarkdown(text, PLAIN);
    }

    /** With an inline syntax of the caller's own, whose nodes it replaces in the {@link #document}. */
    public static SafeMarkdown of(String text, InlineContentParserFactory syntax) {
        return new SafeMarkdown(
                text, parser().customInlineContentParserFactory(syntax).build());
    }

    /** Makes a text that is put into Markdown read as itself. */
    public static String escape(String text) {
        return text.replaceAll("\\p{Punct}", "\\\\$0");
    }

    public Node document() {
        return document;
    }

    /** A text that would come to too much HTML is shown as it was typed. */
    public String html() {
        BoundedText html = new BoundedText(HTML_FOR_ANY_TEXT + HTML_PER_CHARACTER * text.length());
        try {
            RENDERER.render(document, html);
            return html.toString();
        } catch (BoundedText.Full tooMuch) {
            return RENDERER.render(asTyped(text));
        }
    }

    /** A few characters can describe a table of millions of cells. Such a text is shown as it was typed. */
    private static Node parse(String text, Parser parser) {
        try {
            return parser.parse(text);
        } catch (IllegalArgumentException tooManyCells) {
            return asTyped(text);
        }
    }

    private static Node asTyped(String text) {
        IndentedCodeBlock typed = new IndentedCodeBlock();
        typed.setLiteral(text);
        return typed;
    }

    private static Parser.Builder parser() {
        return Parser.builder()
                .extensions(EXTENSIONS)
                .customInlineContentParserFactory(new BareUrlParser())
                .maxOpenBlockParsers(DEEPEST)
                .maxInlineNesting(DEEPEST);
    }
}
