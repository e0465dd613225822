package org.plenum.accessory;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.plenum.catalogue.Article;
import org.plenum.catalogue.Document;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Translated;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;

/** A member of an accessory tree as it is for one product in one state. */
public sealed interface Offer {

    /** Returns its identifier after those of the accessories above it, such as {@code Shield/Clips}. */
    String path();

    Translated name();

    /** Returns why it cannot be taken, unless it can. */
    Optional<Obstacle> obstacle();

    List<Offer> members();

    /** Returns this offer and all that stand below it, from the top. */
    default Stream<Offer> withAllBelow() {
        return Stream.concat(Stream.of(this), members().stream().flatMap(Offer::withAllBelow));
    }

    /** Members of which at least and at most so many are taken. */
    record Group(String path, Translated name, Optional<Obstacle> obstacle, int least, int most, List<Offer> members)
            implements Offer {
        public Group {
            members = List.copyOf(members);
        }

        /** Returns the members that are not ruled out. */
        List<Offer> candidates() {
            return members.stream()
                    .filter(member -> !Obstacle.rulesOut(member.obstacle()))
                    .toList();
        }
    }

    /**
     * An accessory product.
     *
     * @param multiplier how many go with one of what stands above it; empty if the user says
     * @param preferred whether it is taken when its group needs a member and the user names none
     * @param goods nothing if it has an obstacle
     */
    record Item(
            String path,
            Translated name,
            Optional<Obstacle> obstacle,
            OptionalLong multiplier,
            boolean preferred,
            Optional<Goods> goods,
            List<Offer> members)
            implements Offer {
        public Item {
            members = List.copyOf(members);
        }
    }

    /**
     * What one gets with an accessory.
     *
     * @param product the product that it is, if a catalogue has it as one
     * @param positions where it sits, in metres, in the coordinates of the product whose tree it is in
     * @param documents in the folder of the catalogue that has this tree
     * @param size its length, width and height in metres, if the tree gives them
     * @param host the product whose tree this is
     */
    record Goods(
            Translated description,
            String manufacturer,
            List<Article> articles,
            int packSize,
            Optional<Product> product,
            List<Frame> positions,
            List<Document> documents,
            Optional<Vector> size,
            Optional<Product> host) {
        public Goods {
            articles = List.copyOf(articles);
            positions = List.copyOf(positions);
            documents = List.copyOf(documents);
        }

        /** Makes goods that stand in no product's tree. */
        public Goods(
                Translated description,
                String manufacturer,
                List<Article> articles,
                int packSize,
                Optional<Product> product,
                List<Frame> positions,
                List<Document> documents) {
            this(
                    description,
                    manufacturer,
                    articles,
                    packSize,
                    product,
                    positions,
                    documents,
                    Optional.empty(),
                    Optional.empty());
        }
    }
}
