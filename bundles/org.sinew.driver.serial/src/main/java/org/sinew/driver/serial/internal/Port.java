package org.sinew.driver.serial.internal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;

/** An open serial port. One thread reads and writes; any may close. */
final class Port implements AutoCloseable {
    /** The shortest that POSIX has. */
    private static final int READ_TIMEOUT_MILLIS = 100;

    private static final long HASTY_NANOS = 1_000_000L * READ_TIMEOUT_MILLIS / 10;
    private static final int MOST_HASTY_READS = 20;
    private static final int DRAIN_MILLIS = 50;
    private static final int MOST_DRAINS = 8;

    private final PortName name;
    private final String claimed;
    private final SerialPort port;
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile boolean written;
    private int hastyReads;

    private Port(PortName name, String claimed, SerialPort port) {
        this.name = name;
        this.claimed = claimed;
        this.port = port;
    }

    static Port open(PortName name, int baud) throws IOException {
        String resolved = name.resolve();
        SerialLibrary.load();
        if (!SerialLibrary.claim(resolved)) {
            throw name.busy();
        }
        boolean opened = false;
        try {
            SerialPort port = SerialPort.getCommPort(resolved);
            port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
            port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MILLIS, 0);
            opened = port.openPort();
            if (!opened) {
                throw name.failure(port.getLastErrorCode(), baud);
            }
            return new Port(name, resolved, port);
        } catch (SerialPortInvalidPortException e) {
            throw name.absent();
        } finally {
            if (!opened) {
                SerialLibrary.release(resolved);
            }
        }
    }

    /** Returns as soon as there are bytes, or with none after a tenth of a second. */
    int read(byte[] buffer) throws IOException {
        long began = System.nanoTime();
        int length = port.readBytes(buffer, buffer.length);
        // A pulled port may claim to be open, and then returns nothing at once or after the timeout.
        hastyReads = length == 0 && System.nanoTime() - began < HASTY_NANOS ? hastyReads + 1 : 0;
        if (length < 0 || hastyReads > MOST_HASTY_READS || (length == 0 && name.isGone())) {
            throw name.pulled();
        }
        return length;
    }

    OutputStream output() {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                written = true;
                if (closed.get() || port.writeBytes(bytes, length, offset) != length) {
                    throw name.pulled();
                }
            }
        };
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            try {
                drain();
                port.closePort();
            } finally {
                SerialLibrary.release(claimed);
            }
        }
    }

    /** Closing discards what has not been sent, such as the command to stop. An adapter's buffer cannot be seen. */
    private void drain() {
        boolean interrupted = Thread.interrupted();
        for (int n = 0; written && n < MOST_DRAINS && (n == 0 || port.bytesAwaitingWrite() > 0); n++) {
            try {
                Thread.sleep(DRAIN_MILLIS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
