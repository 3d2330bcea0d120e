package org.sinew.platform.internal.dropins;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says in plain words why a plug-in's code failed. It works on text, which is all that Declarative Services keeps. */
final class Faults {
    private static final Pattern MISSING_CLASS = Pattern.compile(
            "(?:ClassNotFoundException:|NoClassDefFoundError:|TypeNotPresentException: Type) ([\\w$]+[./][\\w$./]+)");
    private static final Pattern CLASS_VERSION =
            Pattern.compile("UnsupportedClassVersionError.*?class file version (\\d+)");
    private static final String CAUSE = "Caused by: ";

    /** A class file's major version is its Java release plus this. */
    private static final int CLASS_VERSION_OFFSET = 44;

    private Faults() {}

    /** The first line of the deepest cause. */
    static String root(Throwable thrown) {
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        return root(trace.toString());
    }

    static String root(String stackTrace) {
        return stackTrace
                .lines()
                .filter(line -> line.startsWith(CAUSE))
                .map(line -> line.substring(CAUSE.length()))
                .reduce((outer, inner) -> inner)
                .or(() -> stackTrace.lines().findFirst())
                .orElse("no reason was given");
    }

    static String explain(String root) {
        Matcher version = CLASS_VERSION.matcher(root);
        Matcher missing = MISSING_CLASS.matcher(root);
        if (version.find()) {
            return newerJava(Integer.parseInt(version.group(1)) - CLASS_VERSION_OFFSET);
        } else if (missing.find()) {
            return "the class " + missing.group(1).replace('/', '.')
                    + " is neither in the jar nor imported; embed its library, or let bnd work out the imports";
        } else if (root.contains("Constructor not found") || root.contains("NoSuchMethodException")) {
            return "it has no constructor that Sinew can call; give it a public constructor without arguments";
        }
        return root + "; ask the plug-in's author to mend that";
    }

    static String newerJava(int release) {
        int running = Runtime.version().feature();
        return "it was built for Java " + release + ", but Sinew runs on Java " + running
                + "; set JAVA_HOME to a newer Java, or build it with maven.compiler.release " + running;
    }
}
