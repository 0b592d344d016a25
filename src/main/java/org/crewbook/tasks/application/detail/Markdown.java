package org.crewbook.tasks.application.detail;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.crewbook.platform.markdown.SafeMarkdown;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.detail.Mentions;

/** A task's description or comment, in which a mention becomes a link to the person, and {@code #42} one to that task. */
public final class Markdown {

    private static final Pattern TASK_NUMBER = Pattern.compile("(?<![\\w&/#])#([1-9][0-9]{0,11})(?!\\w)");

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
            public void visit(Text words) {
                linkNumbers(words, root);
            }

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
        boolean inLink = isInLink(found);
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

    /** The link names no title, so it gives away nothing of a private task. */
    private static void linkNumbers(Text words, String root) {
        String text = words.getLiteral();
        int done = 0;
        for (MatchResult number : isInLink(words)
                ? List.<MatchResult>of()
                : TASK_NUMBER.matcher(text).results().toList()) {
            Link link = new Link(root + "/tasks/" + number.group(1), null);
            link.appendChild(new Text(number.group()));
            words.insertBefore(new Text(text.substring(done, number.start())));
            words.insertBefore(link);
            done = number.end();
        }
        words.setLiteral(text.substring(done));
    }

    private static boolean isInLink(Node node) {
        return Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                .anyMatch(Link.class::isInstance);
    }
}
