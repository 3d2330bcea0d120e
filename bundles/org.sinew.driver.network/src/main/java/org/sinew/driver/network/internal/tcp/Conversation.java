package org.sinew.driver.network.internal.tcp;

import java.io.IOException;
import java.net.Socket;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.sinew.api.Part;
import org.sinew.api.live.Decoder;
import org.sinew.api.live.Decoding;
import org.sinew.api.live.Link;

/** A decoder on a socket. It is told to stop when the link closes, which happens on another thread. */
final class Conversation implements Decoding {
    private static final long PATIENCE_MS = 500;

    private final Decoding decoding;
    private final Lock turn = new ReentrantLock();

    private Conversation(Decoding decoding) {
        this.decoding = decoding;
    }

    /** Decodes until the socket or the link is closed. */
    static void hold(Socket socket, Part<Decoder> decoder, Link link) throws IOException {
        Conversation conversation =
                new Conversation(decoder.component().start(link, socket.getOutputStream(), decoder.context()));
        link.closing((AutoCloseable) conversation::takeLeave);
        conversation.readAll(socket.getInputStream());
    }

    @Override
    public void accept(byte[] bytes, int offset, int length) throws IOException {
        turn.lock();
        try {
            decoding.accept(bytes, offset, length);
        } finally {
            turn.unlock();
        }
    }

    private void takeLeave() throws InterruptedException {
        if (turn.tryLock(PATIENCE_MS, TimeUnit.MILLISECONDS)) {
            try {
                decoding.stop();
            } catch (IOException e) {
                // The device has gone already.
            } finally {
                turn.unlock();
            }
        }
    }
}
