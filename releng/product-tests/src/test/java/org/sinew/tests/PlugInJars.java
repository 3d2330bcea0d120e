package org.sinew.tests;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.sinew.tests.plugin.Coin;
import org.sinew.tests.plugin.Probe;

/** Packs the plug-ins of these tests. */
final class PlugInJars {
    private PlugInJars() {}

    static void probe(Path jar) throws IOException {
        write(jar, Probe.class, "", """
                Bundle-Activator: %s
                Export-Package: org.sinew.tests.plugin
                DynamicImport-Package: org.eclipse.swt.*,org.eclipse.swt,org.osgi.*
                """.formatted(Probe.class.getName()));
    }

    static void coin(Path jar) throws IOException {
        write(jar, Coin.class, """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="coin">
                  <property name="sinew.id" value="coin"/>
                  <service><provide interface="org.sinew.api.decision.Classifier"/></service>
                  <implementation class="%s"/>
                </scr:component>
                """.formatted(Coin.class.getName()), """
                Service-Component: component.xml
                Import-Package: org.sinew.api,org.sinew.api.decision,org.sinew.api.feature
                """);
    }

    private static void write(Path jar, Class<?> type, String component, String headers) throws IOException {
        String manifest = "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: acme."
                + type.getSimpleName() + "\n" + headers;
        String name = type.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(
                        Files.newOutputStream(jar),
                        new Manifest(new ByteArrayInputStream(manifest.getBytes(StandardCharsets.UTF_8))));
                InputStream code = type.getResourceAsStream("/" + name)) {
            out.putNextEntry(new JarEntry(name));
            code.transferTo(out);
            out.putNextEntry(new JarEntry("component.xml"));
            out.write(component.getBytes(StandardCharsets.UTF_8));
        }
    }
}
