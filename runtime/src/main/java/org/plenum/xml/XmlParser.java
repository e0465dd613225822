package org.plenum.xml;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.JAXBIntrospector;
import jakarta.xml.bind.UnmarshallerHandler;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.ValidatorHandler;
import org.plenum.problem.Findings;
import org.plenum.problem.Location;
import org.plenum.xml.internal.FileElement;
import org.plenum.xml.internal.ObjectFactory;
import org.xml.sax.ContentHandler;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Parses a file, checks it against the schema and binds it, in one pass. DTDs and external entities are refused. */
final class XmlParser {
    private static final String LOCALE = "http://apache.org/xml/properties/locale";
    private static final int MOST_PASSES = 50;
    private static final JAXBContext BINDING = binding();
    private static final Schema SCHEMA = schema();

    private XmlParser() {}

    /** Returns once the binding and the schema are loaded. */
    static void load() {
        Objects.requireNonNull(SCHEMA);
    }

    static Optional<XmlFile> parse(Origin origin, Findings findings) {
        return parse(origin, findings, 1);
    }

    /** Parses again without the elements that break the schema, so that the faults of the rest can be found too. */
    static Optional<XmlFile> parseWhatFits(Origin origin, Findings findings) {
        return parse(origin, findings, MOST_PASSES);
    }

    private static Optional<XmlFile> parse(Origin origin, Findings findings, int passes) {
        String text = XmlText.decode(origin, findings);
        if (!text.stripLeading().startsWith("<")) {
            findings.error(
                    "format",
                    Location.of(origin.name()),
                    text.isBlank() ? "the file is empty." : "this is not a catalogue: it is not XML.");
            return Optional.empty();
        }
        Misfits misfits = new Misfits();
        for (int pass = 0; pass < passes && misfits.leaveOut(); pass++) {
            SchemaFaults faults = new SchemaFaults(origin.name(), findings, misfits);
            try {
                UnmarshallerHandler binder = bind(text, misfits, faults);
                if (!faults.any()) {
                    FileElement root = (FileElement) JAXBIntrospector.getValue(binder.getResult());
                    return Optional.of(new XmlFile(
                            origin, root, XmlText.checksum(text), findings, Optional.empty(), Wording.of(text)));
                }
            } catch (SAXParseException e) {
                faults.broken(e);
                break;
            } catch (SAXException | JAXBException | ParserConfigurationException | IOException e) {
                throw new IllegalStateException("cannot set up the XML parser", e);
            }
        }
        return Optional.empty();
    }

    /** Tells a handler of a text that has been parsed before. */
    static void replay(String text, ContentHandler handler) {
        try {
            reader(handler, new DefaultHandler()).parse(new InputSource(new StringReader(text)));
        } catch (SAXException | ParserConfigurationException | IOException e) {
            throw new IllegalStateException("a text that was parsed once cannot be parsed again", e);
        }
    }

    /** Binds elements that are known to fit the schema, and adds those that it leaves empty to the list. */
    static FileElement bind(Element root, List<Element> deferred) {
        try {
            UnmarshallerHandler binder = BINDING.createUnmarshaller().getUnmarshallerHandler();
            ElementEvents.send(root, binder, deferred);
            return (FileElement) JAXBIntrospector.getValue(binder.getResult());
        } catch (SAXException | JAXBException e) {
            throw new IllegalStateException("a translation does not fit the format", e);
        }
    }

    private static UnmarshallerHandler bind(String text, Misfits misfits, SchemaFaults faults)
            throws SAXException, JAXBException, ParserConfigurationException, IOException {
        UnmarshallerHandler binder = BINDING.createUnmarshaller().getUnmarshallerHandler();
        ValidatorHandler validator = SCHEMA.newValidatorHandler();
        validator.setProperty(LOCALE, Locale.ROOT);
        validator.setErrorHandler(faults);
        validator.setContentHandler(binder);
        misfits.setContentHandler(validator);
        reader(misfits, faults).parse(new InputSource(new StringReader(text)));
        return binder;
    }

    private static XMLReader reader(ContentHandler next, ErrorHandler faults)
            throws SAXException, ParserConfigurationException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setNamespaceAware(true);
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        XMLReader parser = factory.newSAXParser().getXMLReader();
        parser.setProperty(LOCALE, Locale.ROOT);
        // Without a DTD these two count only references such as &lt;, of which a long script has many.
        parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        FormatGuard guard = new FormatGuard(parser);
        parser.setProperty("http://xml.org/sax/properties/lexical-handler", guard.comments());
        guard.setContentHandler(next);
        guard.setErrorHandler(faults);
        return guard;
    }

    private static JAXBContext binding() {
        try {
            return JAXBContext.newInstance(ObjectFactory.class);
        } catch (JAXBException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Schema schema() {
        try {
            return SchemaFactory.newDefaultInstance().newSchema(XmlParser.class.getResource("plenum.xsd"));
        } catch (SAXException e) {
            throw new IllegalStateException(e);
        }
    }
}
