package org.plenum.ifc.bimserver;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Runs work that waits on a server, on a thread that does not keep the JVM alive. */
final class Background {
    private Background() {}

    static <T> Future<T> start(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "plenum-bimserver");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    /** Waits for the work, and throws what it threw. */
    static <T> T result(Future<T> work, ProjectAddress address) {
        try {
            return work.get();
        } catch (InterruptedException e) {
            throw Failures.of(address, e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (e.getCause() instanceof Exception checked) {
                throw Failures.of(address, checked);
            }
            throw new IllegalStateException(e.getCause());
        }
    }
}
