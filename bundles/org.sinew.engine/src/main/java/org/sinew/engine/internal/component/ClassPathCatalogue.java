package org.sinew.engine.internal.component;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Manifest;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.sinew.api.Catalogue;
import org.sinew.api.Describe;

/** Finds components without OSGi, by reading the same Declarative Services descriptions that the framework reads. */
public final class ClassPathCatalogue {
    private static final String MANIFEST = "META-INF/MANIFEST.MF";

    private ClassPathCatalogue() {}

    public static Catalogue scan(ClassLoader loader) {
        Set<String> classes = new LinkedHashSet<>();
        XMLInputFactory xml = XMLInputFactory.newDefaultFactory();
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            for (URL manifest : Collections.list(loader.getResources(MANIFEST))) {
                for (URL description : descriptions(manifest)) {
                    implementation(xml, description).ifPresent(classes::add);
                }
            }
            List<Object> components = new ArrayList<>();
            for (String name : classes) {
                components.add(
                        Class.forName(name, true, loader).getConstructor().newInstance());
            }
            return () -> Collections.unmodifiableList(components);
        } catch (IOException | XMLStreamException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the components on the class path: " + e, e);
        }
    }

    private static List<URL> descriptions(URL manifest) throws IOException {
        String header;
        try (InputStream in = manifest.openStream()) {
            header = new Manifest(in).getMainAttributes().getValue("Service-Component");
        }
        List<URL> descriptions = new ArrayList<>();
        for (String path : header == null ? new String[0] : header.split(",", -1)) {
            // bnd names every description in full; a pattern is another tool's, in a bundle that is not for us.
            if (!path.contains("*")) {
                descriptions.add(new URL(manifest, "../" + path.strip()));
            }
        }
        return descriptions;
    }

    /** The class of a component that carries {@link Describe}. */
    private static Optional<String> implementation(XMLInputFactory xml, URL description)
            throws IOException, XMLStreamException {
        String implementation = null;
        boolean described = false;
        try (InputStream in = description.openStream()) {
            XMLStreamReader reader = xml.createXMLStreamReader(in);
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                    described |= (Describe.PREFIX_ + "id").equals(reader.getAttributeValue(null, "name"));
                    if (reader.getLocalName().equals("implementation")) {
                        implementation = reader.getAttributeValue(null, "class");
                    }
                }
            }
        }
        return described ? Optional.ofNullable(implementation) : Optional.empty();
    }
}
