package org.plenum.catalogue;

import java.util.Map;
import java.util.Optional;
import org.plenum.dictionary.Translated;
import org.plenum.text.Names;

/**
 * Something that is ordered. A product may be several: a damper and its actuator.
 *
 * @param name what it is, where the product has several; otherwise empty
 * @param otherNumbers by the scheme that they belong to, such as a wholesaler's
 */
public record Article(String number, Optional<String> gtin, Translated name, Map<String, String> otherNumbers) {
    public Article {
        otherNumbers = Names.inOrder(otherNumbers);
    }
}
