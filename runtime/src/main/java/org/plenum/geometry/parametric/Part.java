package org.plenum.geometry.parametric;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plenum.formula.ProductFormula;
import org.plenum.formula.TextTemplate;
import org.plenum.geometry.Clearance;
import org.plenum.geometry.Csg;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Port;
import org.plenum.problem.Location;

/**
 * A node of a geometry's tree. Its content is given in its own frame.
 *
 * @param colour for all within it that has none of its own
 * @param details the levels that have it
 */
public record Part(
        Content content, Position position, Optional<TextTemplate> colour, Set<Detail> details, Location where) {
    public Part {
        details = Set.copyOf(details);
    }

    /** What a part is. */
    public sealed interface Content {}

    /**
     * A solid given by its dimensions.
     *
     * @param profile of an extrusion or a revolution: its outer line, then its holes
     */
    public record Primitive(Form form, Map<String, ProductFormula> dimensions, List<OutlineTemplate> profile)
            implements Content {
        public Primitive {
            dimensions = Map.copyOf(dimensions);
            profile = List.copyOf(profile);
        }
    }

    /** One solid made of several. */
    public record Operation(Csg.Operator operator, List<Part> operands) implements Content {
        public Operation {
            operands = List.copyOf(operands);
        }
    }

    /** Parts that are placed together. With a name, they are a component of the product. */
    public record Group(Optional<String> component, List<Part> parts) implements Content {
        public Group {
            parts = List.copyOf(parts);
        }
    }

    /** Parts that come several times, each time a step from the time before. */
    public record Repeat(ProductFormula count, Position step, List<Part> parts) implements Content {
        public Repeat {
            parts = List.copyOf(parts);
        }
    }

    /** Solids that stand for a space, not for the body. */
    public record Space(Clearance.Kind kind, List<Part> parts) implements Content {
        public Space {
            parts = List.copyOf(parts);
        }
    }

    /** Lines for a plan. */
    public record Symbol(List<OutlineTemplate> lines) implements Content {
        public Symbol {
            lines = List.copyOf(lines);
        }
    }

    /** See {@link Port}. */
    public record PortTemplate(
            String name,
            String function,
            Port.Kind kind,
            Port.Flow flow,
            Optional<TextTemplate> form,
            Optional<ProductFormula> size,
            Optional<ProductFormula> height)
            implements Content {}
}
