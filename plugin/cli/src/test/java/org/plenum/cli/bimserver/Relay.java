package org.plenum.cli.bimserver;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/** The network between Plenum and the real server, with a fault that strikes at one kind of request. */
public final class Relay implements AutoCloseable {
    private static final long UNLIMITED = Long.MAX_VALUE;

    private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicBoolean struck = new AtomicBoolean();
    private final String request;
    private final Runnable before;
    private final long bytesUntilCut;

    private Relay(String request, Runnable before, long bytesUntilCut) throws IOException {
        this.request = request;
        this.before = before;
        this.bytesUntilCut = bytesUntilCut;
        threads.submit(this::accept);
    }

    /** Holds up the first such request while something else happens. */
    public static Relay before(String request, Runnable event) throws IOException {
        return new Relay(request, event, UNLIMITED);
    }

    /** Cuts the connection of the first such request, some bytes into it or its answer. */
    public static Relay cutting(String request, long bytes) throws IOException {
        return new Relay(request, () -> {}, bytes);
    }

    public String address(String project) {
        return "bimserver+http://127.0.0.1:" + listener.getLocalPort() + "/" + project;
    }

    private Void accept() throws IOException {
        while (true) {
            Socket client = listener.accept();
            Socket server =
                    new Socket(TestServer.url().getHost(), TestServer.url().getPort());
            AtomicLong left = new AtomicLong(UNLIMITED);
            threads.submit(() -> pass(client, server, left));
            threads.submit(() -> pass(server, client, left));
        }
    }

    private Void pass(Socket from, Socket to, AtomicLong left) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[1024];
            InputStream in = from.getInputStream();
            for (int n = in.read(buffer); n > 0 && left.addAndGet(-n) > 0; n = in.read(buffer)) {
                if (new String(buffer, 0, n, StandardCharsets.ISO_8859_1).startsWith(request)
                        && !struck.getAndSet(true)) {
                    before.run();
                    left.set(bytesUntilCut);
                }
                to.getOutputStream().write(buffer, 0, n);
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }
}
