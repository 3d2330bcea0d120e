package org.sinew.platform.internal.dropins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * What a file says of itself, before the framework sees it.
 *
 * @param runsCode whether it has components or an activator, unlike a library
 * @param fault why it cannot be installed; empty if it can
 * @param mayBeArriving whether the fault is one that a jar has while it is being copied
 */
record Jar(Path file, String name, Version version, boolean runsCode, String fault, boolean mayBeArriving) {
    static final String COMPONENTS = "Service-Component";

    static Jar read(Path file) {
        try {
            if (!beginsAsZip(file)) {
                return faulty(file, "it is not a jar, whatever its name says; copy or download it again", false);
            }
        } catch (IOException e) {
            return faulty(file, "it cannot be read; check its permissions", true);
        }
        // A zip's directory comes last, so one that opens has been copied whole.
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return of(file, jar);
        } catch (IOException e) {
            return faulty(file, "it is cut off or damaged; copy or download it again", true);
        }
    }

    private static Jar of(Path file, JarFile jar) {
        try {
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
            if (name == null) {
                return faulty(
                        file,
                        "it is a plain jar, not an OSGi bundle; build it with bnd, as the archetype does, or if it is a library, embed it in the plug-in that needs it",
                        false);
            }
            return new Jar(
                    file,
                    name.split(";", 2)[0].strip(),
                    Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)),
                    headers.getValue(COMPONENTS) != null || headers.getValue(Constants.BUNDLE_ACTIVATOR) != null,
                    "",
                    false);
        } catch (IOException | IllegalArgumentException e) {
            return faulty(file, wrongManifest(e), false);
        }
    }

    static String wrongManifest(Exception e) {
        return "its manifest is wrong (" + e.getMessage() + "); build it again with bnd";
    }

    /** Also true of a file that is still empty, or that was filled with zeros to reserve its space. */
    private static boolean beginsAsZip(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(2), StandardCharsets.ISO_8859_1);
            return "PK".startsWith(start) || start.equals("\0\0");
        }
    }

    private static Jar faulty(Path file, String fault, boolean mayBeArriving) {
        return new Jar(file, "", Version.emptyVersion, false, fault, mayBeArriving);
    }

    /** Libraries may be there in several versions. Two versions of a plug-in would fight over their components' ids. */
    boolean clashesWith(Bundle bundle) {
        return name.equals(bundle.getSymbolicName())
                && (runsCode || version.equals(bundle.getVersion()) || name.startsWith("org.sinew."));
    }

    String title() {
        return name + " " + version;
    }
}
