package org.plenum.ifc.placement;

/**
 * A joint between two ports, each named as {@code ELEMENT:PORT}.
 *
 * @param from the port that the medium leaves, if one has a direction
 * @param distance between the two, in metres
 */
public record Connection(String globalId, String from, String to, double distance) {}
