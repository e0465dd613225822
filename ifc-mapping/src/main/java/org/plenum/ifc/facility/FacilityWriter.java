package org.plenum.ifc.facility;

import java.util.Optional;
import org.plenum.accessory.Offer;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Translated;
import org.plenum.facility.FacilityData;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Vector;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.PropertyWriter;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Gives a new type its facility data and its documents. It remembers entities, as the other writers do. */
public final class FacilityWriter {
    static final String LANGUAGE = Translated.ENGLISH;

    private final TypeSets sets;
    private final Actors actors;
    private final Upkeep upkeep;
    private final DocumentLinks documents;

    public FacilityWriter(StepFile file, Author author, PropertyWriter writer, DocumentFolder folder) {
        this.sets = new TypeSets(author, writer);
        this.actors = new Actors(file, author, writer);
        this.upkeep = new Upkeep(file, author, writer);
        this.documents = new DocumentLinks(file, author, folder);
    }

    public void describe(Entity type, Product product, Optional<Geometry> geometry) {
        describe(type, product.facility(), geometry.map(shape -> shape.bounds().size()));
        documents.attach(type, product.catalogue(), product.documents());
    }

    /** Describes an accessory that is only an article. */
    public void describe(Entity type, Offer.Goods goods) {
        goods.host().map(Product::catalogue).ifPresent(catalogue -> {
            describe(type, catalogue.metadata().manufacturer().ofArticleBy(goods.manufacturer()), goods.size());
            documents.attach(type, catalogue, goods.documents());
        });
    }

    private void describe(Entity type, FacilityData data, Optional<Vector> size) {
        sets.defineAsset(type, size);
        data.warranty().ifPresent(warranty -> sets.defineWarranty(type, warranty));
        data.serviceLife().ifPresent(life -> sets.defineServiceLife(type, life));
        actors.assign(type, data);
        upkeep.addJobs(type, data.jobs());
        data.spares().forEach(spare -> upkeep.addSpare(type, spare));
    }
}
