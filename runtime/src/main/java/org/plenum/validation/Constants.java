package org.plenum.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.catalogue.Accessory;
import org.plenum.catalogue.ArticleTemplate;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.DocumentTemplate;
import org.plenum.catalogue.Gs1Key;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.ProductData;
import org.plenum.catalogue.ProductReference;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.DataType;
import org.plenum.dictionary.SimpleType;
import org.plenum.dictionary.Value;
import org.plenum.formula.TextTemplate;
import org.plenum.problem.Findings;
import org.plenum.problem.Location;

/** Checks every GTIN, file name and product reference that is written out, whichever products have it. */
record Constants(Catalogue catalogue, Gtins gtins, Findings findings) {
    /** Checks a series; any of its products serves to follow a reference that is the same for all. */
    void check(Series series, Optional<Product> any) {
        Series.Definition definition = series.definition();
        definition.options().values().stream()
                .flatMap(options -> options.values().stream())
                .forEach(option -> option.picture().ifPresent(picture -> medium(picture, option.where())));
        Stream.concat(definition.layers().stream(), definition.listed().stream())
                .forEach(layer -> {
                    ProductData data = layer.data();
                    articles(data.articles());
                    documents(data.documents());
                    data.accessories().ifPresent(members -> accessories(members, any));
                    data.values().forEach((property, source) -> {
                        if (source instanceof ProductData.Given given) {
                            files(series.productClass().property(property).type(), given.value())
                                    .forEach(file -> medium(file, layer.where()));
                        }
                    });
                });
    }

    /** Returns the names of files among a value and its members. */
    static Stream<String> files(DataType type, Value value) {
        if (type instanceof DataType.Many many && value instanceof Value.Many values) {
            return values.items().stream().flatMap(item -> files(many.item(), item));
        }
        if (value instanceof Value.Block block) {
            return type.memberTypes().entrySet().stream()
                    .flatMap(member -> Stream.ofNullable(block.members().get(member.getKey()))
                            .flatMap(inner -> files(member.getValue(), inner)));
        }
        return type instanceof SimpleType simple && simple.kind() == SimpleType.Kind.FILE
                ? Stream.of(value.toString())
                : Stream.empty();
    }

    private void accessories(List<Accessory> members, Optional<Product> any) {
        for (Accessory member : members) {
            if (member instanceof Accessory.Item item) {
                articles(item.description().articles());
                documents(item.description().documents());
                item.product()
                        .filter(Constants::isConstant)
                        .ifPresent(reference -> findings.check(
                                "reference", reference.where(), () -> any.ifPresent(reference::resolve)));
            }
            accessories(member.members(), any);
        }
    }

    private static boolean isConstant(ProductReference reference) {
        return Stream.concat(reference.article().stream(), reference.choices().values().stream())
                .allMatch(text -> text.constant().isPresent());
    }

    private void articles(List<ArticleTemplate> articles) {
        for (ArticleTemplate article : articles) {
            article.gtin()
                    .flatMap(TextTemplate::constant)
                    .ifPresent(gtin -> findings.check(
                            "gtin",
                            article.where(),
                            () -> article.number()
                                    .constant()
                                    .ifPresentOrElse(
                                            number -> gtins.check(gtin, number), () -> Gs1Key.GTIN.check(gtin))));
        }
    }

    private void documents(List<DocumentTemplate> documents) {
        documents.forEach(document -> document.file().constant().ifPresent(file -> medium(file, document.where())));
    }

    private void medium(String file, Location where) {
        findings.check("media", where, () -> catalogue.medium(file));
    }
}
