package org.crewbook.sheets;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.crewbook.platform.files.FileRefusals;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML file, found by local names. The file can name no other file, and may not nest deeply. */
public record Xml(Element element) {

    static final String DEEPEST = "50";

    public static Xml of(TextFile file) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            return new Xml(
                    parser.parse(new InputSource(new StringReader(file.text().strip())))
                            .getDocumentElement());
        } catch (SAXException malformed) {
            throw FileRefusals.malformed(malformed instanceof SAXParseException at ? at.getLineNumber() : 1);
        } catch (ParserConfigurationException | IOException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The elements at a path such as {@code RmtInf/Ustrd}. */
    public List<Xml> all(String path) {
        List<Xml> found = List.of(this);
        for (String name : path.split("/", -1)) {
            found = found.stream()
                    .flatMap(Xml::children)
                    .filter(child -> name.equals(child.element.getLocalName()))
                    .toList();
        }
        return found;
    }

    /** The elements of that name at any depth. */
    public List<Xml> anywhere(String name) {
        return children()
                .flatMap(child ->
                        name.equals(child.element.getLocalName()) ? Stream.of(child) : child.anywhere(name).stream())
                .toList();
    }

    /** The first element at any of the paths. */
    public Optional<Xml> first(String... paths) {
        return Arrays.stream(paths).flatMap(path -> all(path).stream()).findFirst();
    }

    public String text(String... paths) {
        return first(paths).map(Xml::ownText).orElse("");
    }

    public String ownText() {
        return element.getTextContent().strip();
    }

    public String attribute(String name) {
        return element.getAttribute(name).strip();
    }

    private Stream<Xml> children() {
        return Stream.iterate(element.getFirstChild(), Objects::nonNull, Node::getNextSibling)
                .filter(Element.class::isInstance)
                .map(child -> new Xml((Element) child));
    }
}
