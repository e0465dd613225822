package org.plenum.ifc.bimserver;

/**
 * What the plug-in says about one revision.
 *
 * @param summary one line, on what became of the revision
 * @param details the values before and after, and the warnings; it may be empty
 */
public record ServiceReport(String summary, String details) {}
