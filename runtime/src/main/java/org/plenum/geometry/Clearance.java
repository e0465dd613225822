package org.plenum.geometry;

/** A space that belongs to a product. */
public record Clearance(Kind kind, Solid solid) {
    /** The five kinds that ISO 16757-2 lists. */
    public enum Kind {
        /** What the product takes up as a whole. */
        OVERALL,
        /** What must stay free for it to work. */
        OPERATION,
        /** What a person needs to operate and service it. */
        ACCESS,
        /** What it needs on its way into the building. */
        TRANSPORT,
        /** What is needed while it is installed. */
        INSTALLATION;

        /** Tells whether such a space must stay free once the building is in use. */
        public boolean staysFree() {
            return this == OPERATION || this == ACCESS;
        }
    }
}
