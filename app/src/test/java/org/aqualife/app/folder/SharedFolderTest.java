package org.aqualife.app.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.aqualife.app.console.Refusal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A lock whose file has been deleted is one that no other computer sees. */
@Timeout(120)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a locked file cannot be deleted there")
class SharedFolderTest {
    private static final Duration QUICK = Duration.ofMillis(20);

    /** For a search that must not take a running tank for a crashed one, however busy this computer is. */
    private static final Duration PATIENT = SlotSearch.HEARTBEAT;

    private static final Computer ONE = computer("one", "id-1", "adapter-1");
    private static final Computer TWO = computer("two", "id-2", "adapter-2");
    private static final Computer THREE = computer("three", "id-3", "adapter-3");

    private final List<Lease> leases = new CopyOnWriteArrayList<>();

    @TempDir
    Path home;

    @AfterEach
    void letGo() {
        leases.forEach(Lease::release);
    }

    static List<Computer> changesOfOne() {
        return List.of(
                computer("renamed", "id-1", "adapter-1"),
                computer("one", "new id", "adapter-1"),
                computer("renamed", "id-1", "a clone's adapter"),
                computer("one", "id-1", "a clone's adapter"),
                TWO);
    }

    @ParameterizedTest
    @MethodSource("changesOfOne")
    void aComputerThatDiffersInAnyWayLeavesARunningTankItsFolderAndKeepsItsOwn(Computer other) throws Exception {
        Lease first = startUnseen(ONE, QUICK);
        Lease second = startUnseen(other, PATIENT);
        first.confirm();
        assertThat(second.folder()).isEqualTo(home.resolve("tank-2"));
        assertThat(second.isFurther()).isFalse();
        letGo();

        assertThat(startUnseen(other, PATIENT).folder()).isEqualTo(second.folder());
        assertThat(startUnseen(ONE, PATIENT).folder()).isEqualTo(home);
        assertThat(SlotSearch.candidates(home, other, true))
                .startsWith(second.folder())
                .doesNotContain(home);
    }

    @ParameterizedTest
    @MethodSource("changesOfOne")
    void aComputerThatHasChangedFindsItsFoldersAgain(Computer changed) throws Exception {
        start(ONE, QUICK);
        start(ONE, QUICK);
        letGo();

        assertThat(start(changed, PATIENT).folder()).isEqualTo(home);
        Lease second = start(changed, PATIENT);

        assertThat(second.folder()).isEqualTo(home.resolve("tank-2"));
        assertThat(second.isFurther()).isTrue();
    }

    @Test
    void aRenamedComputerFindsItsOwnFolderAmongThoseOfOthers() throws Exception {
        for (Computer computer : List.of(ONE, TWO, THREE)) {
            start(computer, QUICK);
        }
        letGo();

        assertThat(start(computer("renamed", "id-2", "adapter-2"), PATIENT).folder())
                .isEqualTo(home.resolve("tank-2"));
    }

    @Test
    void aClaimThatACrashLeftIsTakenOverAndItsTankCanWriteNoMore() throws Exception {
        Lease asleep = startUnseen(ONE, Duration.ofDays(1));

        assertThat(start(TWO, QUICK).folder()).isEqualTo(home);

        assertThatThrownBy(asleep::confirm).isInstanceOf(Lease.LostException.class);
    }

    @Test
    void aComputerDoesNotWaitForTheClaimThatItsOwnCrashLeft() throws Exception {
        startUnseen(ONE, Duration.ofDays(1));

        assertThat(start(ONE, Duration.ofDays(1)).folder()).isEqualTo(home);
    }

    @Test
    void aDamagedClaimIsReplaced() throws Exception {
        Files.writeString(home.resolve("claim-7.json"), "{\"computer\": {}}");

        assertThat(start(ONE, QUICK).folder()).isEqualTo(home);

        assertThat(home.toFile().list()).containsExactlyInAnyOrder("lock", "claim-8.json");
    }

    @Test
    void aFolderThatANewcomerTookGoesBackToItsComputer() throws Exception {
        start(ONE, QUICK).release();
        start(TWO, QUICK).release();

        assertThat(start(ONE, QUICK).folder()).isEqualTo(home);
        assertThat(start(TWO, QUICK).folder()).isEqualTo(home.resolve("tank-2"));
    }

    @Test
    void aComputerWhoseFolderIsTakenDoesNotTakeAThirdOnes() throws Exception {
        start(ONE, QUICK);
        start(TWO, QUICK);
        letGo();
        assertThat(start(computer("new", "id-1", "adapter-9"), QUICK).folder()).isEqualTo(home);

        assertThat(start(ONE, QUICK).folder()).isEqualTo(home.resolve("tank-3"));
    }

    @Test
    void theSlotsOfTheFirstReleaseAreSharedOutBeforeAnyIsMade() throws Exception {
        SampleFolder.copyTo(home);
        SampleFolder.copyTo(home.resolve("tank-2"));

        assertThat(startUnseen(ONE, QUICK).folder()).isEqualTo(home);
        assertThat(startUnseen(TWO, PATIENT).folder()).isEqualTo(home.resolve("tank-2"));
    }

    @Test
    void aTankBesideOneThatStartedUnderAnotherNameIsAFurtherOne() throws Exception {
        start(ONE, QUICK);

        assertThat(start(computer("renamed", "id-1", "adapter-1"), QUICK).isFurther())
                .isTrue();
    }

    @Test
    void ofThoseThatClaimAFolderAtOnceOneGetsIt() throws Exception {
        ClaimFiles files = new ClaimFiles(home);

        assertThat(thirtyAtOnce(computer -> () -> files.create(1, new Claim(computer, null, false, true, 0))))
                .containsOnlyOnce(true);
    }

    @Test
    void aClaimThatComesAfterItsNumberWasClearedAwayDoesNotCount() throws IOException {
        ClaimFiles files = new ClaimFiles(home);
        files.create(3, new Claim(ONE, null, false, true, 0));

        assertThat(files.create(2, new Claim(TWO, null, false, true, 0))).isFalse();
        assertThat(home.toFile().list()).containsExactly("claim-3.json");
    }

    @Test
    void thirtyClonesThatStartAtOnceGetAFolderEachAndTheSameOneNextTime() throws Exception {
        List<Lease> firstDay = thirtyAtOnce(computer -> () -> start(computer, PATIENT));
        letGo();
        List<Lease> secondDay = thirtyAtOnce(computer -> () -> start(computer, PATIENT));

        assertThat(firstDay).noneMatch(Lease::isFurther).map(Lease::folder).doesNotHaveDuplicates();
        assertThat(secondDay.stream().map(Lease::folder))
                .containsExactlyElementsOf(firstDay.stream().map(Lease::folder).toList());
    }

    private interface Task<T> {
        Callable<T> on(Computer computer);
    }

    private static <T> List<T> thirtyAtOnce(Task<T> task) throws Exception {
        ExecutorService room = Executors.newCachedThreadPool();
        List<T> results = new ArrayList<>();
        for (Future<T> result : room.invokeAll(IntStream.range(0, 30)
                .mapToObj(n -> task.on(computer("pc-" + n, "the image's id", "adapter-" + n)))
                .toList())) {
            results.add(result.get());
        }
        room.shutdown();
        return results;
    }

    private Lease startUnseen(Computer computer, Duration heartbeat) throws Refusal, IOException {
        Lease lease = start(computer, heartbeat);
        Files.delete(lease.folder().resolve("lock"));
        return lease;
    }

    private Lease start(Computer computer, Duration heartbeat) throws Refusal {
        Lease lease = new SlotSearch(home, computer, heartbeat).take(true);
        leases.add(lease);
        return lease;
    }

    private static Computer computer(String name, String machineId, String adapter) {
        return new Computer(name, machineId, List.of(adapter));
    }
}
