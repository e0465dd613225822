package org.plenum.facility;

import java.util.Optional;
import org.plenum.dictionary.Translated;

/** How long a firm answers for a product's parts, and for the labour of mending it. */
public record Warranty(Span parts, Optional<Span> labour, Contact guarantor, Translated description) {}
