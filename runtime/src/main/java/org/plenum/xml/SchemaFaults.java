package org.plenum.xml;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.problem.Findings;
import org.plenum.problem.Location;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXParseException;

/** Turns what the parser and the validator report into findings, without their codes and namespaces. */
final class SchemaFaults implements ErrorHandler {
    /** The validator reports a bad value twice: first what is wrong with it, then where it stands. */
    private static final Pattern BAD_VALUE =
            Pattern.compile("cvc-(?:datatype|enumeration|pattern|minLength|minInclusive|maxInclusive)-valid.*");

    private static final Pattern STRAY =
            Pattern.compile("cvc-complex-type\\.3\\.2\\.\\d: Attribute '([^']*)' is not allowed.*");
    private static final Pattern CHOICES = Pattern.compile(".* enumeration '\\[(.*)]'.*");
    private static final Pattern WHERE = Pattern.compile(
            "cvc-attribute.3: The value '(.*)' of attribute '(.*)' on element '(.*)' is not valid .*, '(.*)'.",
            Pattern.DOTALL);
    private static final Map<String, String> TYPES = Map.of(
            "Code",
            "a letter followed by letters, digits or underscores",
            "Word",
            "filled in",
            "Ordinal",
            "a whole number, not below 0",
            "Positive",
            "a whole number, not below 1",
            "Least",
            "a whole number or all",
            "Details",
            "some of coarse, medium and fine",
            "date",
            "a date such as 2026-12-31",
            "boolean",
            "true or false",
            "language",
            "a language code such as en or de");

    private final String file;
    private final Findings findings;
    private final Misfits misfits;
    private String cause = "";
    private boolean any;

    SchemaFaults(String file, Findings findings, Misfits misfits) {
        this.misfits = misfits;
        this.file = file;
        this.findings = findings;
    }

    boolean any() {
        return any;
    }

    @Override
    public void warning(SAXParseException e) {
        findings.warning("schema", where(e), tidied(text(e)));
    }

    @Override
    public void error(SAXParseException e) {
        any = true;
        String message = text(e);
        Matcher stray = STRAY.matcher(message);
        if (stray.matches()) {
            misfits.blame(stray.group(1));
        } else if (!misfits.blame()) {
            return;
        }
        Matcher value = WHERE.matcher(message);
        if (BAD_VALUE.matcher(message).matches()) {
            cause = message;
        } else if (value.matches()) {
            Matcher choices = CHOICES.matcher(cause);
            String wanted =
                    TYPES.getOrDefault(value.group(4), choices.matches() ? "one of " + choices.group(1) : "valid");
            findings.error(
                    "schema",
                    where(e),
                    value.group(2) + "=\"" + value.group(1) + "\" of <" + value.group(3) + "> must be " + wanted + ".");
        } else {
            findings.error("schema", where(e), tidied(message));
        }
    }

    @Override
    public void fatalError(SAXParseException e) throws SAXParseException {
        throw e;
    }

    /** Records the fault at which parsing has stopped. */
    void broken(SAXParseException e) {
        String message = text(e);
        if (e instanceof FormatGuard.Refusal) {
            findings.error("format", where(e), message);
        } else if (message.startsWith("DOCTYPE")) {
            findings.error("xml", where(e), "a catalogue may not have a DOCTYPE. Remove it.");
        } else if (message.startsWith("XML document structures must start and end")
                || message.startsWith("Premature end")) {
            findings.error("xml", where(e), "the file ends in the middle. It may have been cut off; get it again.");
        } else {
            boolean markup = message.contains("well-formed character data")
                    || message.contains("'<'")
                    || message.contains("entity");
            findings.error(
                    "xml",
                    where(e),
                    "this is not well-formed XML. " + message
                            + (markup ? " In text, write &lt; for < and &amp; for &." : ""));
        }
    }

    private Location where(SAXParseException e) {
        return Location.of(file, Math.max(0, e.getLineNumber()));
    }

    private static String text(SAXParseException e) {
        return String.valueOf(e.getMessage());
    }

    private static String tidied(String message) {
        return message.replaceFirst("^cvc-[\\w.-]+: ", "")
                .replace("\"" + FormatGuard.NAMESPACE + "\":", "")
                .replaceAll("'\\{([^}]*)}'", "'$1'")
                .replaceFirst(
                        "^Invalid content was found starting with element '([^']*)'\\.", "<$1> cannot stand here.")
                .replaceFirst("^Attribute '([^']*)' must appear on element '([^']*)'", "<$2> needs the attribute $1")
                .replaceFirst(
                        "^Attribute '([^']*)' is not allowed to appear in element '([^']*)'",
                        "<$2> has no attribute $1")
                .replaceFirst(
                        "^Element '([^']*)' cannot have character.*",
                        "<$1> holds elements only, but there is text in it.");
    }
}
