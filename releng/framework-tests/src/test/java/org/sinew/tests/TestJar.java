package org.sinew.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Packs classes of these tests into a third party's jar. */
final class TestJar {
    private final Manifest manifest = new Manifest();
    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    TestJar() {
        header("Manifest-Version", "1.0");
    }

    static TestJar bundle(String name, String version) {
        return new TestJar()
                .header("Bundle-ManifestVersion", "2")
                .header("Bundle-SymbolicName", name)
                .header("Bundle-Version", version);
    }

    TestJar header(String name, String value) {
        manifest.getMainAttributes().putValue(name, value);
        return this;
    }

    TestJar with(Class<?> type) {
        String name = type.getName().replace('.', '/') + ".class";
        try (InputStream code = type.getResourceAsStream("/" + name)) {
            entries.put(name, code.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** Declares a feature, with further elements of its description. */
    TestJar feature(Class<?> type, String id, String elements) {
        return component("org.sinew.api.feature.ChannelFeature", type, id, elements)
                .header("Import-Package", "org.sinew.api,org.sinew.api.feature");
    }

    TestJar driver(Class<?> type, String id) {
        return component("org.sinew.api.live.SensorDriver", type, id, "")
                .header("Import-Package", "org.sinew.api,org.sinew.api.data,org.sinew.api.live");
    }

    private TestJar component(String service, Class<?> type, String id, String elements) {
        entries.put("component.xml", """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%s">
                  %s %s
                  <service><provide interface="%s"/></service>
                  <implementation class="%s"/>
                </scr:component>
                """.formatted(
                        type.getName(),
                        id.isEmpty() ? "" : "<property name='sinew.id' value='" + id + "'/>",
                        elements,
                        service,
                        type.getName())
                .getBytes(StandardCharsets.UTF_8));
        if (type.getSuperclass() != Object.class) {
            with(type.getSuperclass());
        }
        return with(type).header("Service-Component", "component.xml");
    }

    /** Marks the classes as compiled for a Java release. */
    TestJar forJava(int release) {
        entries.forEach((name, bytes) -> {
            if (name.endsWith(".class")) {
                ByteBuffer.wrap(bytes).putShort(6, (short) (44 + release));
            }
        });
        return this;
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
