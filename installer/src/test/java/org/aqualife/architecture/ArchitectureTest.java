package org.aqualife.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.Externalizable;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The boundaries that Maven's modules cannot hold. This module is built last, so the rules live here. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.aqualife");

    /** What the simulator replays from a seed: the overlay's core and the aquarium. */
    private static final DescribedPredicate<JavaClass> STATE_MACHINES = resideInAnyPackage(
                    "org.aqualife.overlay..", "org.aqualife.aquarium..")
            .and(DescribedPredicate.not(resideInAnyPackage(
                    "org.aqualife.overlay.net..", "org.aqualife.overlay.testkit..", "org.aqualife.overlay.lab..")))
            .as("are in the core or the aquarium");

    private static final DescribedPredicate<JavaClass> HANDLE =
            resideInAnyPackage("org.aqualife.aquarium.handle", "org.aqualife.aquarium.sim");

    @Test
    void theRulesSeeEveryModule() throws IOException {
        List<String> seen = PRODUCT.stream().map(JavaClass::getName).toList();
        List<String> modules = Pattern.compile("(?<=<module>)[^<]+")
                .matcher(Files.readString(Path.of("../pom.xml")))
                .results()
                .map(MatchResult::group)
                .toList();

        assertThat(modules).isNotEmpty();
        for (String module : modules) {
            Path sources = Path.of("..", module, "src/main/java");
            assertThat(seen)
                    .withFailMessage("%s is not seen; add it to the test dependencies in installer/pom.xml", module)
                    .anyMatch(type -> Files.exists(sources.resolve(type.replace('.', '/') + ".java")));
        }
    }

    @Test
    void stateMachinesUseNoSocketsOrFiles() {
        noClasses()
                .that(STATE_MACHINES)
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("java.net..", "javax.net..", "java.nio.channels..", "java.nio.file..")
                                .or(nameMatching("java\\.io\\.(RandomAccess)?File.*|java\\.lang\\.Process.*")))
                .check(PRODUCT);
    }

    /** The handle is called from other threads, and so returns futures. A simulated tank implements it. */
    @Test
    void theHandleOnATankUsesFuturesButNoThreads() {
        noClasses()
                .that(HANDLE)
                .should()
                .dependOnClassesThat(nameMatching(
                        "java\\.util\\.concurrent\\.(?!CompletableFuture$).*|java\\.(lang\\.Thread|util\\.Timer).*"))
                .orShould()
                .accessTargetWhere(matching("java\\..*\\.(\\w+Async|\\w+Timeout|join|parallel\\w*|wait)\\(.*"))
                .check(PRODUCT);
    }

    @Test
    void stateMachinesUseNoThreads() {
        noClasses()
                .that(STATE_MACHINES.and(DescribedPredicate.not(HANDLE)))
                .should()
                .dependOnClassesThat(resideInAnyPackage("java.util.concurrent", "java.util.concurrent.locks")
                        .or(nameMatching("java\\.lang\\.Thread.*|java\\.util\\.Timer.*")))
                .orShould()
                .accessTargetWhere(matching("java\\..*\\.(parallel|parallelStream|wait)\\(.*"))
                .check(PRODUCT);
    }

    @Test
    void stateMachinesReadNoClock() {
        noClasses()
                .that(STATE_MACHINES)
                .should()
                .accessTargetWhere(matching(
                        "java\\.lang\\.System\\.(currentTimeMillis|nanoTime)\\(\\)",
                        "java\\.time\\..*\\.now\\(.*",
                        "java\\.time\\.(Clock|InstantSource)\\..*",
                        "java\\.util\\.(Date|Calendar)\\..*"))
                .check(PRODUCT);
    }

    @Test
    void stateMachinesUseOnlySeededRandomness() {
        noClasses()
                .that(STATE_MACHINES)
                .should()
                .accessTargetWhere(matching(
                        "java\\.lang\\.(Strict)?Math\\.random\\(\\)",
                        "java\\.util\\.(Splittable)?Random\\.<init>\\(\\)",
                        "java\\.util\\.random\\..*\\.(getDefault|of)\\(.*",
                        "java\\.util\\.UUID\\.randomUUID\\(\\)",
                        "java\\.util\\.Collections\\.shuffle\\(java\\.util\\.List\\)",
                        "java\\.security\\.SecureRandom\\..*"))
                .check(PRODUCT);
    }

    /** Each of these classes does it on a thread of its own, or says that its callers must. */
    @Test
    void onlyClassesThatKeepOffTheEventLoopLookUpNamesOrListAdapters() {
        noClasses()
                .that(resideInAPackage("org.aqualife.overlay.net..")
                        .and(DescribedPredicate.not(
                                nameMatching(".*\\.(Resolver|AddressProber|BootstrapClient|IpLiteral|Adapters?)"))))
                .should()
                .accessTargetWhere(matching(
                        "java\\.net\\.Inet.*\\.get(ByName|AllByName|LocalHost|(Canonical)?HostName)\\(.*",
                        "java\\.net\\.(InetSocketAddress|Socket)\\.<init>\\(java\\.lang\\.String.*",
                        "java\\.net\\.NetworkInterface\\..*"))
                .check(PRODUCT);
    }

    @Test
    void onlyTheWindowAndItsBenchmarkRivalUseJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.aqualife.app.window..", "org.aqualife.bench.rival")
                .should()
                .dependOnClassesThat(resideInAnyPackage("javafx..", "atlantafx..", "com.sun.javafx.."))
                .check(PRODUCT);
    }

    @Test
    void theWindowAndStatusUseATankOnlyThroughItsHandle() {
        noClasses()
                .that(resideInAnyPackage("org.aqualife.app.window..", "org.aqualife.app.status.."))
                .should()
                .dependOnClassesThat(nameMatching("org\\.aqualife\\..*\\.Node(TankHandle)?"))
                .check(PRODUCT);
    }

    @Test
    void theOverlayKnowsNothingOfFish() {
        Pattern fishy = Pattern.compile("(?i).*(fish|aquarium).*");
        noClasses()
                .that(resideInAPackage("org.aqualife.overlay.."))
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.aqualife.aquarium..", "org.aqualife.app.."))
                .orShould()
                .haveNameMatching(fishy.pattern())
                .orShould()
                .accessTargetWhere(matching(fishy.pattern()))
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.aqualife.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void nothingUsesJavaSerialisation() {
        noClasses()
                .should()
                .dependOnClassesThat(
                        belongToAnyOf(ObjectInputStream.class, ObjectOutputStream.class, Externalizable.class)
                                .or(nameMatching("com\\.esotericsoftware\\..*\\.(Java|Externalizable)Serializer")))
                .check(PRODUCT);
    }

    @Test
    void packagesAreNamedForIdeas() {
        assertThat(packages()).noneMatch(name -> name.matches(".*\\.(util|impl|manager|helper)s?(\\..*)?"));
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(packages()).allMatch(name -> PRODUCT.getPackage(name).isAnnotatedWith(NullMarked.class));
    }

    private static List<String> packages() {
        return PRODUCT.stream().map(JavaClass::getPackageName).distinct().toList();
    }

    private static DescribedPredicate<JavaAccess<?>> matching(String... signatures) {
        Pattern any = Pattern.compile(String.join("|", signatures));
        return describe(
                "the target matches " + any,
                access -> any.matcher(access.getTarget().getFullName()).matches());
    }
}
