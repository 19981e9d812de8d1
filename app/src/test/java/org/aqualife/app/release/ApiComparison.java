package org.aqualife.app.release;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.cmp.JarArchiveComparatorOptions.ClassPathMode;
import japicmp.config.Options;
import japicmp.filter.JavaDocLikeClassFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.CtField;
import javassist.Modifier;

/** Compares the public and protected API of two sets of jars with japicmp. Which jar holds a type does not matter. */
final class ApiComparison {
    private ApiComparison() {}

    /** Describes each break of these types, or of those nested in them. */
    static List<String> breaks(List<String> types, List<Path> oldJars, List<Path> newJars) {
        if (types.isEmpty()) {
            return List.of("no types are listed");
        }
        List<JApiClass> compared = compare(types, oldJars, newJars);
        List<String> breaks = new ArrayList<>();
        for (String name : types) {
            if (compared.stream()
                    .noneMatch(type -> type.getFullyQualifiedName().equals(name)
                            && type.getOldClass().isPresent())) {
                breaks.add(name + " is listed, but is no public type of the release");
            }
        }
        for (JApiClass type : compared) {
            if (!type.isBinaryCompatible() || !type.isSourceCompatible()) {
                breaks.add(describe(type));
            } else if (reordersComponents(type)) {
                breaks.add(type.getFullyQualifiedName() + " has its components in another order");
            }
        }
        return breaks;
    }

    private static List<JApiClass> compare(List<String> types, List<Path> oldJars, List<Path> newJars) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(oldJars.stream().map(Path::toString).toList());
        options.setNewClassPath(newJars.stream().map(Path::toString).toList());
        types.forEach(type -> options.getFilters().getIncludes().add(new JavaDocLikeClassFilter(type)));
        return new JarArchiveComparator(options).compare(archives(oldJars), archives(newJars));
    }

    private static List<JApiCmpArchive> archives(List<Path> jars) {
        return jars.stream()
                .map(jar -> new JApiCmpArchive(jar.toFile(), "n.a."))
                .toList();
    }

    private static String describe(JApiClass type) {
        Options options = Options.newDefault();
        options.setOutputOnlyModifications(true);
        String report = new StdoutOutputGenerator(options, new ArrayList<>(List.of(type))).generate();
        // The first line is a heading that names the jars.
        return report.substring(report.indexOf('\n') + 1);
    }

    /** Swapping two components of one type changes no signature, but callers' arguments land in the wrong ones. */
    private static boolean reordersComponents(JApiClass type) {
        List<String> before = type.getOldClass().map(ApiComparison::components).orElse(List.of());
        List<String> after = type.getNewClass().map(ApiComparison::components).orElse(List.of());
        return !before.stream()
                .filter(after::contains)
                .toList()
                .equals(after.stream().filter(before::contains).toList());
    }

    private static List<String> components(CtClass type) {
        if (!Record.class.getName().equals(type.getClassFile2().getSuperclass())) {
            return List.of();
        }
        return Stream.of(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .map(CtField::getName)
                .toList();
    }
}
