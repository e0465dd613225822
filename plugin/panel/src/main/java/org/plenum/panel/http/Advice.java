package org.plenum.panel.http;

import java.util.List;
import java.util.regex.Pattern;

/** The libraries' messages end in advice for the command line. This puts what the page offers in its place. */
public final class Advice {
    private static final List<Rule> RULES = List.of(
            new Rule(" Give (it|each), as in --state \\S+=VALUE\\.", ""),
            new Rule(
                    "Requirements stay as placed: give new ones with plenum replace --require\\.",
                    "Add a product, or press Replace to size one anew."),
            new Rule(
                    "is the product's own\\. Recalculate to change the whole system's\\.",
                    "is the product's own and will not change with the system. To undo that, press Follow the system."),
            new Rule(
                    "a nearer (\\S+) still holds for (.*)\\. Give the new one for the space or the element, or have "
                            + "them inherit it\\.",
                    "the new $1 does not reach what has its own: $2. Select such a product to have it follow."));

    private record Rule(Pattern advice, String replacement) {
        Rule(String advice, String replacement) {
            this(Pattern.compile(advice), replacement);
        }
    }

    private Advice() {}

    public static String forPage(String message) {
        String text = message;
        for (Rule rule : RULES) {
            text = rule.advice().matcher(text).replaceAll(rule.replacement());
        }
        return text;
    }
}
