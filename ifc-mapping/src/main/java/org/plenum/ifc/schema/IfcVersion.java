package org.plenum.ifc.schema;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A schema that Plenum reads and writes, with all that is done differently in it. */
public enum IfcVersion {
    IFC2X3("IFC2X3_TC1.exp"),
    IFC4("IFC4_ADD2.exp"),
    IFC4X3("IFC4X3_ADD2.exp");

    private static final Pattern IDENTIFIER = Pattern.compile("(IFC2X3|IFC4|IFC4X3)(_?(ADD\\d|TC\\d|FINAL))*");
    private static final Map<IfcVersion, Schema> SCHEMAS = new ConcurrentHashMap<>();

    private final String expressFile;

    /**
     * The relationship that ties ports to their element.
     *
     * @param element the attribute that names the element
     * @param ports the attribute that names a port, or {@code several}
     */
    public record PortLink(String relationship, String element, String ports, boolean several) {}

    IfcVersion(String expressFile) {
        this.expressFile = expressFile;
    }

    /** Finds the version that a file's header names, such as {@code IFC4X3_ADD2}. */
    public static Optional<IfcVersion> named(String identifier) {
        Matcher parts = IDENTIFIER.matcher(identifier.strip().toUpperCase(Locale.ROOT));
        return parts.matches() ? Optional.of(valueOf(parts.group(1))) : Optional.empty();
    }

    public Schema schema() {
        return SCHEMAS.computeIfAbsent(this, version -> ExpressReader.read(version.expressFile));
    }

    /** Returns what a new file's header calls this version. */
    public String identifier() {
        return this == IFC4X3 ? "IFC4X3_ADD2" : name();
    }

    /** Returns the model view that allows all of Plenum's shapes. */
    public String view() {
        return this == IFC2X3 ? "CoordinationView_V2.0" : "DesignTransferView";
    }

    public boolean hasProjectLibraries() {
        return this != IFC2X3;
    }

    public boolean requiresOwnerHistory() {
        return this == IFC2X3;
    }

    /** Returns the class for occurrences of a type. IFC2X3 has few, so there a supertype's class mostly serves. */
    public Optional<EntityType> occurrenceOf(EntityType type) {
        return schema().findEntity(type.name().replaceFirst("Type$", ""))
                .filter(occurrence -> occurrence.is("IfcElement") && !occurrence.isAbstract())
                .or(() -> type.supertype().flatMap(this::occurrenceOf));
    }

    /** Tells whether a building references its systems, as {@code IfcRelServicesBuildings} is deprecated. */
    public boolean referencesSystems() {
        return this == IFC4X3;
    }

    public boolean allowsEmptyGroups() {
        return this != IFC2X3;
    }

    /** Tells whether an element may nest elements of other classes than its own. */
    public boolean nestsElements() {
        return this != IFC2X3;
    }

    public String systemClass() {
        return this == IFC2X3 ? "IfcSystem" : "IfcDistributionSystem";
    }

    public PortLink portLink() {
        return this == IFC2X3
                ? new PortLink("IfcRelConnectsPortToElement", "RelatedElement", "RelatingPort", false)
                : new PortLink("IfcRelNests", "RelatingObject", "RelatedObjects", true);
    }

    /** Tells whether a type can have ports. In IFC2X3 each port must belong to an element. */
    public boolean hasPortsOfTypes() {
        return this != IFC2X3;
    }

    /** Returns the standard property set for a pipe's or a duct's port, where it has the port's size. */
    public Optional<String> portSet(String medium) {
        return this == IFC2X3 ? Optional.empty() : Optional.of("Pset_DistributionPortType" + medium);
    }

    /** Returns the measure type of a size in a {@link #portSet}. */
    public String portSizeType(String property) {
        return this == IFC4X3 && property.equals("NominalWidth")
                ? "IfcNonNegativeLengthMeasure"
                : "IfcPositiveLengthMeasure";
    }

    /** Returns the entity that must stand between a styled item and its style, if any. */
    public Optional<String> styleAssignment() {
        return this == IFC2X3 ? Optional.of("IfcPresentationStyleAssignment") : Optional.empty();
    }

    public boolean hasFaceSets() {
        return this != IFC2X3;
    }

    /** Returns the type of a representation of {@code IfcCsgSolid}s, which IFC2X3's {@code CSG} does not take. */
    public String csgRepresentation() {
        return this == IFC2X3 ? "SolidModel" : "CSG";
    }

    /** Tells whether an {@code IfcShapeAspect} can name a part of a type's shape. */
    public boolean hasAspectsOfTypes() {
        return this != IFC2X3;
    }

    /** Returns the name of a property's second attribute. */
    public String propertyDescription() {
        return this == IFC4X3 ? "Specification" : "Description";
    }

    /** Tells whether there is an {@code IfcDuration}, and with it a task's time and a type's warranty and service life. */
    public boolean hasDurations() {
        return this != IFC2X3;
    }

    /** Tells whether there are standard property sets for an element's installation date and tags. */
    public boolean hasInstallationSets() {
        return this == IFC4X3;
    }

    /** Returns the attribute by which {@code IfcRelCoversSpaces} names its space. */
    public String coveredSpace() {
        return this == IFC2X3 ? "RelatedSpace" : "RelatingSpace";
    }

    /** Tells whether an address is an entity. IFC4X3 deprecates that for {@code Pset_Address}. */
    public boolean hasAddressEntities() {
        return this != IFC4X3;
    }

    /** Tells whether {@code Pset_ManufacturerTypeInformation} has a {@code GlobalTradeItemNumber}. */
    public boolean hasTradeItemNumber() {
        return this != IFC2X3;
    }
}
