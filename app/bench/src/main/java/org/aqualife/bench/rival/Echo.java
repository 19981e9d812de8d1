package org.aqualife.bench.rival;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;

/** Round trips of a fish-sized message over a bare socket. */
public final class Echo {
    private static final int PORT = 7_007;
    private static final int BYTES = 200;
    private static final int WARM_UP = 2_000;
    private static final int TRIPS = 2_000;

    private Echo() {}

    /** With no argument it serves one caller. With a host, it calls, and prints each trip's nanoseconds. */
    public static void main(String[] args) throws IOException {
        if (args.length == 0) {
            serve();
        } else {
            call(args[0]);
        }
    }

    private static void serve() throws IOException {
        try (ServerSocket server = new ServerSocket(PORT)) {
            System.out.println("listening");
            try (Socket socket = server.accept()) {
                socket.setTcpNoDelay(true);
                socket.getInputStream().transferTo(socket.getOutputStream());
            }
        }
    }

    private static void call(String host) throws IOException {
        long[] nanos = new long[WARM_UP + TRIPS];
        try (Socket socket = new Socket(host, PORT)) {
            socket.setTcpNoDelay(true);
            byte[] message = new byte[BYTES];
            for (int trip = 0; trip < nanos.length; trip++) {
                long start = System.nanoTime();
                socket.getOutputStream().write(message);
                socket.getInputStream().readNBytes(message, 0, BYTES);
                nanos[trip] = System.nanoTime() - start;
            }
        }
        Arrays.stream(nanos).skip(WARM_UP).forEach(System.out::println);
    }
}
