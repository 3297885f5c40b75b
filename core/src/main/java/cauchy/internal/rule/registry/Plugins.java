package cauchy.internal.rule.registry;

import cauchy.generic.QuadratureRule;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.bridge.WrappedRule;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The rules that a command has loaded from jars. They join the registry of the whole process, so the library never loads any by itself.
 *
 * @param jars their absolute paths
 */
public record Plugins(List<Path> jars, List<Rule> rules) {
    /** The name of their class loaders. */
    static final String LOADER = "plug-in";

    private static final String SERVICE = "META-INF/services/" + QuadratureRule.class.getName();

    /** The studies list the automatic integrator among the rules. */
    private static final String RESERVED = "automatic";

    private static volatile Plugins installed = new Plugins(List.of(), List.of());

    public static Plugins installed() {
        return installed;
    }

    /** Loads some jars in place of any earlier ones. Throws IllegalArgumentException, naming the jar, if one has no usable rule or a name clashes. */
    public static void install(List<Path> given) throws IOException {
        List<Path> jars = new ArrayList<>();
        List<Rule> rules = new ArrayList<>();
        Map<String, String> owners = new HashMap<>(Map.of(RESERVED, "Cauchy"));
        for (Path jar : given) {
            if (!Files.exists(jar)) {
                throw new NoSuchFileException(jar.toString());
            }
            if (jars.contains(jar.toRealPath())) {
                continue;
            }
            jars.add(jar.toRealPath());
            Rules.own().forEach(rule -> owners.put(rule.info().name(), "Cauchy"));
            for (Rule rule : load(jar)) {
                String owner = owners.putIfAbsent(rule.info().name(), jar.toString());
                if (owner != null) {
                    throw new IllegalArgumentException(jar + ": the name "
                            + rule.info().name() + " is taken by a rule of " + owner + "; choose another");
                }
                rules.add(rule);
            }
        }
        installed = new Plugins(List.copyOf(jars), List.copyOf(rules));
    }

    /** Each jar has a loader of its own, which stays open for as long as its rules may run. */
    private static List<Rule> load(Path jar) throws IOException {
        requireService(jar);
        ClassLoader loader =
                new URLClassLoader(LOADER, new URL[] {jar.toUri().toURL()}, Plugins.class.getClassLoader());
        List<Rule> rules = new ArrayList<>();
        try {
            ServiceLoader.load(QuadratureRule.class, loader)
                    .forEach(rule -> rules.add(new PluginRule(new WrappedRule(rule))));
        } catch (RuntimeException | ServiceConfigurationError | LinkageError | AssertionError e) {
            throw new IllegalArgumentException(jar + ": a rule could not be loaded: " + PluginRule.words(e), e);
        }
        if (rules.isEmpty()) {
            throw new IllegalArgumentException(jar + ": its " + SERVICE + " names no class");
        }
        return rules;
    }

    private static void requireService(Path jar) throws IOException {
        if (Files.isDirectory(jar)) {
            throw new IllegalArgumentException(jar + " is a folder; give a jar");
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            if (zip.getEntry(SERVICE) == null) {
                throw new IllegalArgumentException(
                        jar + " has no rule: it lacks the file " + SERVICE + ", which names their classes");
            }
        } catch (ZipException e) {
            throw new IllegalArgumentException(jar + " is not a jar", e);
        }
    }
}
