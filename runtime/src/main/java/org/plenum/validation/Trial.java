package org.plenum.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.plenum.accessory.Composition;
import org.plenum.accessory.Obstacle;
import org.plenum.accessory.Offer;
import org.plenum.catalogue.Accessory;
import org.plenum.catalogue.ArticleTemplate;
import org.plenum.catalogue.DocumentTemplate;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.ProductData;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.DataType;
import org.plenum.function.SystemState;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Geometry;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.ProductValues;

/**
 * Computes all that a catalogue says about one product, but for what needs a state.
 *
 * @param expected whether computing should succeed; if not, only the results that it does give are checked
 * @param thorough whether its geometry is also made at every level of detail and meshed, which takes long
 */
record Trial(Product product, boolean expected, boolean thorough, Gtins gtins, Failures failures) {
    void run() {
        ProductValues values = product.valuesAt(SystemState.EMPTY);
        ProductData data = product.data().stream()
                .map(Series.Layer::data)
                .reduce((earlier, later) -> later.over(earlier))
                .orElseThrow();
        data.values().forEach((property, source) -> {
            if (source instanceof ProductData.Derived derived) {
                Location where = derived.formula().where();
                DataType type = product.productClass().property(property).type();
                compute("value", where, () -> product.value(property).orElseThrow())
                        .ifPresent(value -> Constants.files(type, value).forEach(file -> medium(file, where)));
            }
        });
        Location series = product.series().definition().where();
        data.texts()
                .values()
                .forEach(texts ->
                        texts.values().forEach(text -> compute("formula", series, () -> text.render(values))));
        data.geometry()
                .ifPresent(template -> (thorough ? List.of(Detail.values()) : List.of(Detail.MEDIUM))
                        .forEach(detail -> compute("geometry", series, () -> {
                            Optional<Geometry> geometry = template.evaluate(values, detail);
                            if (thorough) {
                                geometry.ifPresent(Geometry::requireSolid);
                            }
                            return geometry;
                        })));
        articles(data.articles(), values);
        documents(data.documents(), values);
        data.facility().spares().forEach(spare -> compute("facility", spare.where(), () -> spare.evaluate(values)));
        compute("accessory", series, () -> Composition.of(product, SystemState.EMPTY))
                .ifPresent(composition -> accessories(product.accessories(), composition.offers(), values));
    }

    /** The offers are the members as they are for this product, followed by those of a product referred to. */
    private void accessories(List<Accessory> members, List<Offer> offers, ProductValues values) {
        for (int i = 0; i < offers.size(); i++) {
            Offer offer = offers.get(i);
            offer.obstacle()
                    .filter(obstacle -> expected && obstacle.kind() == Obstacle.Kind.FAULT)
                    .ifPresent(fault -> failures.add("accessory", fault.where(), product, fault.reason()));
            Optional<Accessory> member = i < members.size() ? Optional.of(members.get(i)) : Optional.empty();
            if (offer.obstacle().isEmpty() && member.orElse(null) instanceof Accessory.Item item) {
                articles(item.description().articles(), values);
                documents(item.description().documents(), values);
            }
            accessories(member.map(Accessory::members).orElse(List.of()), offer.members(), values);
        }
    }

    private void articles(List<ArticleTemplate> templates, ProductValues values) {
        for (ArticleTemplate template : templates) {
            compute("article", template.where(), () -> template.evaluate(values))
                    .ifPresent(article -> article.gtin()
                            .ifPresent(gtin ->
                                    check("gtin", template.where(), () -> gtins.check(gtin, article.number()))));
        }
    }

    private void documents(List<DocumentTemplate> templates, ProductValues values) {
        templates.stream()
                .filter(template -> template.file().constant().isEmpty())
                .forEach(template -> compute("media", template.where(), () -> template.evaluate(values))
                        .ifPresent(document -> medium(document.file(), template.where())));
    }

    private void medium(String file, Location where) {
        check("media", where, () -> product.catalogue().medium(file));
    }

    private <T> Optional<T> compute(String rule, Location where, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            if (expected) {
                // A value that fails takes with it all that use it, and each names the value's own line.
                failures.add(rule, e.where().orElse(where), product, e.problem());
            }
            return Optional.empty();
        }
    }

    private void check(String rule, Location where, Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            failures.add(rule, where, product, e.problem());
        }
    }
}
