package org.plenum.ifc;

/**
 * A model as it once was. Checkpoints can be restored in any order and more than once, so they serve undo and redo.
 *
 * <pre>{@code
 * Checkpoint before = model.checkpoint();
 * model.remove("Panel radiator 1");
 * before.restore();
 * }</pre>
 */
public final class Checkpoint {
    private final Runnable restoring;

    Checkpoint(Runnable restoring) {
        this.restoring = restoring;
    }

    /** Makes the model what it was, to the byte. */
    public void restore() {
        restoring.run();
    }
}
