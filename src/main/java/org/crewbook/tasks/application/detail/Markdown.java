package org.crewbook.tasks.application.detail;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.crewbook.platform.markdown.SafeMarkdown;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.detail.Mentions;

/** A task's description or comment, in which a mention becomes a link to the person. */
public final class Markdown {

    private final SafeMarkdown markdown;
    private final Set<Mentions.Mention> unclear = new LinkedHashSet<>();
    private final Set<PersonId> mentioned = new LinkedHashSet<>();

    /**
     * Reads a text.
     *
     * @param root the app's context path, for the links that mentions become
     */
    Markdown(String text, Mentions mentions, String root) {
        markdown =
                Mentions.couldBeIn(text) ? SafeMarkdown.of(text, new MentionParser(mentions)) : SafeMarkdown.of(text);
        markdown.document().accept(new AbstractVisitor() {
            @Override
            public void visit(CustomNode node) {
                if (node instanceof MentionParser.Found found) {
                    link(found, root);
                } else {
                    visitChildren(node);
                }
            }
        });
    }

    public String html() {
        return markdown.html();
    }

    Set<Mentions.Mention> unclear() {
        return unclear;
    }

    /** A name inside code is not a mention. */
    Set<PersonId> mentioned() {
        return mentioned;
    }

    private void link(MentionParser.Found found, String root) {
        Mentions.Mention mention = found.mention();
        Node shown = new Text(mention.text());
        boolean inLink = Stream.iterate(found.getParent(), Objects::nonNull, Node::getParent)
                .anyMatch(Link.class::isInstance);
        if (!inLink && mention.clear()) {
            mention.people().forEach(person -> mentioned.add(person.id()));
            Link link = new Link(root + "/people/" + mention.people().get(0).id(), null);
            link.appendChild(shown);
            shown = link;
        } else if (!inLink) {
            unclear.add(mention);
        }
        found.insertBefore(shown);
        found.unlink();
    }
}
