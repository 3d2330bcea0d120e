package org.sinew.driver.serial.internal;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.sinew.api.BadInputException;

/** A port as the system calls it, and the words for what can go wrong with it. */
record PortName(String name, boolean windows) {
    static final boolean ON_WINDOWS = File.separatorChar == '\\';

    static PortName of(URI address) {
        return of(address, ON_WINDOWS);
    }

    static PortName of(URI address, boolean windows) {
        String place = address.getSchemeSpecificPart().replaceFirst("^/+", "");
        if (place.isEmpty() || place.indexOf(0) >= 0) {
            throw new BadInputException(
                    "name the port, as in serial:///dev/ttyUSB0 or serial:COM3; 'sinew devices' lists them");
        }
        if (windows) {
            return new PortName(place, true);
        }
        if (!place.contains("/")) {
            return new PortName("/dev/" + place, false);
        }
        return new PortName(address.isOpaque() && !place.startsWith("dev/") ? place : "/" + place, false);
    }

    /** The name after links. jSerialComm would try a path that does not exist again in /dev. */
    String resolve() throws IOException {
        if (windows) {
            return name.toUpperCase(Locale.ROOT);
        }
        try {
            Path real = Path.of(name).toRealPath();
            if (Files.isRegularFile(real) || Files.isDirectory(real)) {
                throw new BadInputException(name + " is not a serial port; replay: reads files");
            }
            return real.toString();
        } catch (NoSuchFileException e) {
            throw absent();
        } catch (AccessDeniedException e) {
            throw forbidden();
        }
    }

    /** Whether the system no longer has the port, as far as can be told without opening it. */
    boolean isGone() {
        return !windows && !Files.exists(Path.of(name));
    }

    /** For the system's code of an error in opening. Each may pass, so all are worth another try. */
    IOException failure(int code, int baud) {
        IOException other = new IOException("cannot open " + name + " at " + baud + " baud (system error " + code
                + "); is it a serial port, and has it that speed?");
        if (windows) {
            return switch (code) {
                case 2, 3 -> absent(); // ERROR_FILE_NOT_FOUND, ERROR_PATH_NOT_FOUND
                case 5, 32 -> busy(); // ERROR_ACCESS_DENIED, ERROR_SHARING_VIOLATION
                default -> other;
            };
        }
        return switch (code) {
            case 2, 6, 19 -> absent(); // ENOENT, ENXIO, ENODEV
            case 1, 13 -> forbidden(); // EPERM, EACCES
            case 11, 16, 35 -> busy(); // EWOULDBLOCK on Linux, EBUSY, EWOULDBLOCK on macOS
            default -> other;
        };
    }

    IOException absent() {
        return new IOException("there is no port " + name + "; is the device plugged in?");
    }

    IOException busy() {
        return new IOException(name + " is in use; close whatever else has it open, such as a serial monitor");
    }

    IOException pulled() {
        return new IOException(name + " has gone; was the device unplugged?");
    }

    private IOException forbidden() {
        return new IOException(
                "no permission to open " + name + "; join the port's group, often dialout, and log in again");
    }
}
