package org.plenum.catalogue;

import java.util.List;
import java.util.Optional;
import org.plenum.dictionary.Translated;
import org.plenum.formula.ProductFormula;
import org.plenum.geometry.parametric.NominalSize;
import org.plenum.geometry.parametric.Position;
import org.plenum.problem.Location;

/** A member of an accessory tree, as the catalogue gives it (6). Its formulas see the main product's values. */
public sealed interface Accessory {

    /** Returns its name for programs. No other member under the same product or accessory has it. */
    String id();

    Translated name();

    /** Returns the alternatives under which it can be used, each of which must hold whole; empty for always. */
    List<List<ProductFormula>> conditions();

    /** Returns what stands below it in the tree. */
    List<Accessory> members();

    Location where();

    /** Members of which at least and at most so many are taken. */
    record Group(
            String id,
            Translated name,
            List<List<ProductFormula>> conditions,
            int least,
            int most,
            List<Accessory> members,
            Location where)
            implements Accessory {
        /** As the least: every member that the product can use, as for the parts of a composed product. */
        public static final int ALL = Integer.MAX_VALUE;

        public Group {
            conditions = List.copyOf(conditions);
            members = List.copyOf(members);
        }
    }

    /**
     * An accessory product, with a tree of its own.
     *
     * @param multiplier how many go with one of what stands above it; empty if the user says
     * @param preferred whether it is taken when its group needs a member and the user names none
     */
    record Item(
            String id,
            Translated name,
            List<List<ProductFormula>> conditions,
            Optional<ProductFormula> multiplier,
            boolean preferred,
            Description description,
            Optional<ProductReference> product,
            List<Position> positions,
            List<Accessory> members,
            Location where)
            implements Accessory {
        public Item {
            conditions = List.copyOf(conditions);
            positions = List.copyOf(positions);
            members = List.copyOf(members);
        }
    }

    /**
     * What an accessory is and how it is ordered.
     *
     * @param manufacturer if it is not the catalogue's
     * @param packSize how many come in a pack
     */
    record Description(
            Translated text,
            Optional<String> manufacturer,
            List<ArticleTemplate> articles,
            int packSize,
            List<DocumentTemplate> documents,
            Optional<NominalSize> size) {
        public Description {
            articles = List.copyOf(articles);
            documents = List.copyOf(documents);
        }

        /** Describes an accessory of unknown size. */
        public Description(
                Translated text,
                Optional<String> manufacturer,
                List<ArticleTemplate> articles,
                int packSize,
                List<DocumentTemplate> documents) {
            this(text, manufacturer, articles, packSize, documents, Optional.empty());
        }
    }
}
