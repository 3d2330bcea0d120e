package org.sinew.driver.serial.internal;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.sinew.api.BadInputException;

/** The life of jSerialComm's native library, which is loaded only when a port is opened or listed. */
final class SerialLibrary {
    private static final String FOLDER_PROPERTY = "fazecast.jSerialComm.appid";
    private static final long LONGEST_EXIT_NANOS = 2_000_000_000L;

    /** The ports that this process has open, and the lock of this class. */
    private static final Set<String> OPEN = new HashSet<>();

    private static boolean loaded;
    private static volatile boolean exiting;

    private SerialLibrary() {}

    static void load() throws IOException {
        synchronized (OPEN) {
            if (loaded) {
                return;
            }
            // Left alone, jSerialComm runs whatever library it finds in a folder that every user may write to.
            boolean ownFolder = !PortName.ON_WINDOWS && System.getProperty(FOLDER_PROPERTY) == null;
            if (ownFolder) {
                System.setProperty(
                        FOLDER_PROPERTY,
                        "../" + Files.createTempDirectory("sinew-serial").getFileName());
            }
            try {
                SerialPort.addShutdownHook(new Thread(SerialLibrary::awaitClosing, "sinew-serial-exit"));
            } catch (LinkageError e) {
                throw new BadInputException(
                        "the library for serial ports cannot be loaded on this system: " + e.getMessage(), e);
            }
            if (ownFolder) {
                SerialPort.autoCleanupAtShutdown();
            }
            loaded = true;
        }
    }

    /** Whether the process is ending, so that devices must be stopped now. */
    static boolean isExiting() {
        return exiting;
    }

    /** Says whether the port was free. */
    static boolean claim(String port) {
        synchronized (OPEN) {
            return !exiting && OPEN.add(port);
        }
    }

    static void release(String port) {
        synchronized (OPEN) {
            OPEN.remove(port);
            OPEN.notifyAll();
        }
    }

    /** At Ctrl-C, jSerialComm closes every port as soon as this returns, with devices still streaming. */
    private static void awaitClosing() {
        exiting = true;
        long end = System.nanoTime() + LONGEST_EXIT_NANOS;
        synchronized (OPEN) {
            try {
                while (!OPEN.isEmpty() && end - System.nanoTime() > 0) {
                    TimeUnit.NANOSECONDS.timedWait(OPEN, end - System.nanoTime());
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** The ports that the system lists, each with its description. None is opened. */
    static Map<URI, String> ports() {
        Map<URI, String> ports = new TreeMap<>();
        try {
            load();
            for (SerialPort port : SerialPort.getCommPorts()) {
                String place = PortName.ON_WINDOWS ? port.getSystemPortName() : "//" + port.getSystemPortPath();
                ports.put(new URI("serial", place, null), port.getDescriptivePortName());
            }
        } catch (IOException | URISyntaxException e) {
            throw new BadInputException("serial ports cannot be listed: " + e.getMessage(), e);
        }
        return ports;
    }
}
