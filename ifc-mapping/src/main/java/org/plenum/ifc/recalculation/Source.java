package org.plenum.ifc.recalculation;

import java.util.List;
import java.util.Optional;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;

/**
 * Where the products of one type get their functions.
 *
 * @param product empty if there are none
 * @param edition the catalogue that was given for them, if it has their product
 * @param lack why there is no product
 * @param withdrawal why the catalogue that was given for them does not serve
 */
record Source(
        Optional<Product> product,
        List<Slot> slots,
        Optional<Catalogue> edition,
        Optional<String> lack,
        Optional<String> withdrawal) {}
