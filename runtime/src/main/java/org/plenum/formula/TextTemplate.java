package org.plenum.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.ProductValues;
import org.plenum.script.ScriptSource;
import org.plenum.text.Numbers;

/** A text with formulas in braces, such as {@code HP-{Type}-{Length}}. A doubled brace stands for itself. */
public record TextTemplate(List<Part> parts) {
    private static final Pattern TOKEN = Pattern.compile("\\{\\{|}}|\\{([^{}]*)}|[{}]");

    /** A piece of the text. */
    public sealed interface Part {
        String render(ProductValues values);
    }

    /** Text that is the same for every product. */
    public record Literal(String text) implements Part {
        @Override
        public String render(ProductValues values) {
            return text;
        }
    }

    /** Text that a formula gives. A whole number has no decimal point. */
    public record Computed(ProductFormula formula) implements Part {
        @Override
        public String render(ProductValues values) {
            Object value = formula.evaluate(values);
            return value instanceof Double number ? Numbers.exact(number) : value.toString();
        }
    }

    public TextTemplate {
        parts = List.copyOf(parts);
    }

    public static TextTemplate compile(String text, Location where, Formulas formulas) {
        List<Part> parts = new ArrayList<>();
        Matcher token = TOKEN.matcher(text);
        int done = 0;
        while (token.find()) {
            parts.add(new Literal(text.substring(done, token.start())));
            done = token.end();
            if (token.group(1) != null) {
                parts.add(
                        new Computed(formulas.compile(new ScriptSource(token.group(1), where.source(), where.line()))));
            } else if (token.group().length() == 2) {
                parts.add(new Literal(token.group().substring(1)));
            } else {
                throw new InputException(
                        where, "a brace in '" + text + "' has no partner. For the brace itself, write it twice.");
            }
        }
        parts.add(new Literal(text.substring(done)));
        parts.removeIf(new Literal("")::equals);
        return new TextTemplate(parts);
    }

    public String render(ProductValues values) {
        StringBuilder text = new StringBuilder();
        parts.forEach(part -> text.append(part.render(values)));
        return text.toString();
    }

    /** Returns the text if it has no formula in it. */
    public Optional<String> constant() {
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            if (!(part instanceof Literal literal)) {
                return Optional.empty();
            }
            text.append(literal.text());
        }
        return Optional.of(text.toString());
    }
}
