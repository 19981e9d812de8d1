package org.aqualife.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the module descriptors to the lists of released types in .ci/releases. */
@ParameterizedClass
@ValueSource(strings = {"overlay/core", "overlay/net", "aquarium"})
class ModuleExportsTest {
    private static final Pattern LINK = Pattern.compile("\\{@link[\\s*]+([\\w.]+)}");

    private final Path module;
    private final List<String> publicTypes;
    private final List<String> released;

    ModuleExportsTest(String folder) throws IOException {
        module = Path.of("..", folder);
        publicTypes = new ClassFileImporter()
                .importPath(module.resolve("target/classes")).stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getName)
                        .toList();
        released = publicTypes.stream().filter(releasedTypes()::contains).toList();
    }

    @Test
    void usersGetExactlyThePackagesOfTheReleasedTypes() {
        assertThat(exports().filter(export -> !export.isQualified()).map(Exports::source))
                .isNotEmpty()
                .hasSameElementsAs(packagesOf(released.stream()));
    }

    @Test
    void otherPackagesAreExportedOnlyToOurOwnModules() {
        assertThat(exports().flatMap(export -> export.targets().stream()))
                .allMatch(target -> target.startsWith("org.aqualife."));
    }

    @Test
    void whereAPackageHasInternalTypesTooTheDescriptorNamesTheReleasedOnes() throws IOException {
        List<String> withInternalTypes = packagesOf(publicTypes.stream().filter(type -> !released.contains(type)));
        String descriptor = Files.readString(module.resolve("src/main/java/module-info.java"));

        assertThat(LINK.matcher(descriptor.substring(descriptor.indexOf("<p>")))
                        .results()
                        .map(link -> link.group(1)))
                .containsExactlyInAnyOrderElementsOf(released.stream()
                        .filter(type -> withInternalTypes.contains(packageOf(type)))
                        .toList());
    }

    private Stream<Exports> exports() {
        return ModuleFinder.of(module.resolve("target/classes")).findAll().stream()
                .flatMap(found -> found.descriptor().exports().stream());
    }

    private static Set<String> releasedTypes() throws IOException {
        Set<String> types = new HashSet<>();
        try (Stream<Path> lists = Files.list(Path.of("../.ci/releases"))) {
            for (Path list : lists.toList()) {
                types.addAll(Files.readAllLines(list));
            }
        }
        return types;
    }

    private static List<String> packagesOf(Stream<String> types) {
        return types.map(ModuleExportsTest::packageOf).distinct().toList();
    }

    private static String packageOf(String type) {
        return type.substring(0, type.lastIndexOf('.'));
    }
}
