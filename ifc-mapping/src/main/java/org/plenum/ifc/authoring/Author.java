package org.plenum.ifc.authoring;

import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Makes entities that have a GlobalId, and an owner history where the schema asks for one. */
public final class Author {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    private static final int ID_LENGTH = 22;
    private static final int LONGEST_LABEL = 255;
    private static final String APPLICATION = "Plenum";

    private final StepFile file;
    private final Clock clock;
    private UUID subject = new UUID(0, 0);
    private String stem;
    private @Nullable Entity history;

    public Author(StepFile file, Clock clock) {
        this.file = file;
        this.clock = clock;
        this.stem = stem();
    }

    /**
     * Says what the next entities are about. GlobalIds follow from this, the file and the entity's number: the same edit
     * gives the same file, while two people who edit copies of one model differently get different ones.
     */
    public void beginWorkOn(String what) {
        subject = hash(subject + what);
        stem = stem();
    }

    public Entity rooted(String type) {
        Entity entity = file.add(type);
        entity.set("GlobalId", compressed(hash(stem + entity.id())));
        return file.version().requiresOwnerHistory() ? entity.set("OwnerHistory", history()) : entity;
    }

    public Entity rooted(String type, String name) {
        return rooted(type).set("Name", label(name));
    }

    /** Adds a member to the relationship of that type which the owner has, or else to a new one. */
    public void relate(String type, String ownerAttribute, Entity owner, String membersAttribute, Entity member) {
        owner.referrers(type, ownerAttribute).stream()
                .filter(relation -> relation.type().name().equals(type))
                .findFirst()
                .orElseGet(() -> rooted(type).set(ownerAttribute, owner))
                .append(membersAttribute, member);
    }

    /** Gives an object or a type a new property set, unless that would be empty. */
    public void define(Entity owner, String name, List<Entity> properties) {
        if (!properties.isEmpty()) {
            newSet(owner, name, properties);
        }
    }

    /** Gives an object or a type a new property set, and returns that. */
    public Entity newSet(Entity owner, String name, List<Entity> properties) {
        Entity set = rooted("IfcPropertySet", name).set("HasProperties", properties);
        if (owner.is("IfcTypeObject")) {
            owner.append("HasPropertySets", set);
        } else {
            rooted("IfcRelDefinesByProperties")
                    .set("RelatedObjects", List.of(owner))
                    .set("RelatingPropertyDefinition", set);
        }
        return set;
    }

    /** Shortens text that is only for display to what a label holds. */
    public static String label(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_LABEL
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }

    static String compressed(UUID uuid) {
        long high = uuid.getMostSignificantBits();
        long low = uuid.getLeastSignificantBits();
        char[] id = new char[ID_LENGTH];
        for (int digit = ID_LENGTH - 1; digit >= 0; digit--) {
            id[digit] = DIGITS.charAt((int) (low & 63));
            low = (low >>> 6) | (high << (Long.SIZE - 6));
            high >>>= 6;
        }
        return new String(id);
    }

    private String stem() {
        return file.fingerprint() + " " + subject + " ";
    }

    private static UUID hash(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    private Entity history() {
        if (history == null) {
            Entity application = application();
            Entity maker = application.get("ApplicationDeveloper");
            Entity user = maker.referrers("IfcPersonAndOrganization", "TheOrganization").stream()
                    .findFirst()
                    .orElseGet(() -> file.add("IfcPersonAndOrganization")
                            .set("ThePerson", file.add("IfcPerson").set("FamilyName", "Unknown"))
                            .set("TheOrganization", maker));
            long now = clock.instant().getEpochSecond();
            history = file.add("IfcOwnerHistory")
                    .set("OwningUser", user)
                    .set("OwningApplication", application)
                    .set("ChangeAction", "ADDED")
                    .set("LastModifiedDate", now)
                    .set("CreationDate", now);
        }
        return history;
    }

    /** An application's identifier must be unique in a model, so it includes the version. */
    private Entity application() {
        String version = Objects.requireNonNullElse(Author.class.getPackage().getImplementationVersion(), "unreleased");
        String identifier = APPLICATION + " " + version;
        return file.all("IfcApplication")
                .filter(known -> known.text("ApplicationIdentifier").equals(identifier))
                .findFirst()
                .orElseGet(() -> file.add("IfcApplication")
                        .set("ApplicationDeveloper", file.add("IfcOrganization").set("Name", APPLICATION))
                        .set("Version", version)
                        .set("ApplicationFullName", APPLICATION)
                        .set("ApplicationIdentifier", identifier));
    }
}
