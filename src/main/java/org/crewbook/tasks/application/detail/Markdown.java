package org.crewbook.tasks.application.detail;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.detail.Mentions;

/**
 * Text that people wrote, read as Markdown. HTML in it stays text, links lead only to the web or to mail, and a picture
 * becomes a link, so nothing runs and nothing loads from another host.
 */
public final class Markdown {

    private static final int DEEPEST = 20;
    private static final int MOST_CELLS = 5000;
    private static final int PAGE_HEADINGS = 2;
    private static final int SMALLEST_HEADING = 6;
    private static final List<Extension> EXTENSIONS = List.of(
            AutolinkExtension.create(),
            StrikethroughExtension.create(),
            TablesExtension.builder().maxCells(MOST_CELLS).build());
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .maxOpenBlockParsers(DEEPEST)
            .maxInlineNesting(DEEPEST)
            .build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
            .softbreak("<br>")
            .build();

    private final Node document;
    private final Set<PersonId> mentioned = new LinkedHashSet<>();

    /**
     * Reads a text.
     *
     * @param root the app's context path, for the links that mentions become
     */
    Markdown(String text, Mentions mentions, String root) {
        document = parse(text);
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Text words) {
                linkMentions(words, mentions, root);
            }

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

    public String html() {
        return RENDERER.render(document);
    }

    /** A name inside code is not a mention. */
    Set<PersonId> mentioned() {
        return mentioned;
    }

    /** A few characters can describe a table of millions of cells. Such a text is shown as it was typed. */
    private static Node parse(String text) {
        try {
            return PARSER.parse(text);
        } catch (IllegalArgumentException tooManyCells) {
            IndentedCodeBlock typed = new IndentedCodeBlock();
            typed.setLiteral(text);
            return typed;
        }
    }

    private void linkMentions(Text words, Mentions mentions, String root) {
        if (words.getParent() instanceof Link) {
            return;
        }
        String text = words.getLiteral();
        int done = 0;
        for (Mentions.Mention mention : mentions.in(text)) {
            mention.people().forEach(person -> mentioned.add(person.id()));
            Link link = new Link(root + "/people/" + mention.people().get(0).id(), null);
            link.appendChild(new Text(text.substring(mention.start(), mention.end())));
            words.insertBefore(new Text(text.substring(done, mention.start())));
            words.insertBefore(link);
            done = mention.end();
        }
        words.setLiteral(text.substring(done));
    }
}
