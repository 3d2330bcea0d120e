package org.sinew.releng.emf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Usage: {@code GenerateModel GENMODEL FOLDER}. Does nothing if the folder was made from the same model files. */
public final class GenerateModel {
    private GenerateModel() {}

    public static void main(String[] arguments) throws IOException {
        Path genmodel = Path.of(arguments[0]);
        Path folder = Path.of(arguments[1]);
        Path stamp = folder.resolve("generated-from.txt");
        String sources =
                Files.readString(genmodel) + Files.readString(Path.of(arguments[0].replace(".genmodel", ".ecore")));
        if (Files.exists(stamp) && Files.readString(stamp).equals(sources)) {
            return;
        }
        Files.createDirectories(folder);
        try (Stream<Path> stale = Files.walk(folder)) {
            for (Path file : stale.filter(Files::isRegularFile).toList()) {
                Files.delete(file);
            }
        }
        generate(genmodel, folder);
        Files.writeString(stamp, sources);
    }

    private static void generate(Path genmodel, Path folder) {
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        EcorePlugin.getPlatformResourceMap().put("generated", URI.createFileURI(folder + "/"));
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);

        GenModel model = (GenModel) resources
                .getResource(URI.createFileURI(genmodel.toString()), true)
                .getContents()
                .get(0);
        model.reconcile();
        model.setCanGenerate(true);
        Generator generator = new Generator();
        generator.setInput(model);
        Diagnostic result = generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor());
        if (result.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException("cannot generate " + genmodel + ": " + result);
        }
    }
}
