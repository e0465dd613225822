package org.plenum.script;

/** The type of a single value. In Java these are Long, Double, Boolean and String; an array is a List of them. */
public enum ScriptType {
    INTEGER,
    REAL,
    LOGICAL,
    STRING
}
