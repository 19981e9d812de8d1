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

    private static final ComputerFingerprint ONE = computer("one", "id-1", "adapter-1");
    private static final ComputerFingerprint TWO = computer("two", "id-2", "adapter-2");
    private static final ComputerFingerprint THREE = computer("three", "id-3", "adapter-3");

    private final List<FolderLease> leases = new CopyOnWriteArrayList<>();

    @TempDir
    Path home;

    @AfterEach
    void letGo() {
        leases.forEach(FolderLease::release);
    }

    static List<ComputerFingerprint> changesOfOne() {
        return List.of(
                computer("renamed", "id-1", "adapter-1"),
                computer("one", "new id", "adapter-1"),
                computer("renamed", "id-1", "a clone's adapter"),
                computer("one", "id-1", "a clone's adapter"),
                TWO);
    }

    @ParameterizedTest
    @MethodSource("changesOfOne")
    void aComputerThatDiffersInAnyWayLeavesARunningTankItsFolderAndKeepsItsOwn(ComputerFingerprint other)
            throws Exception {
        FolderLease first = startUnseen(ONE, QUICK);
        FolderLease second = startUnseen(other, PATIENT);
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
    void aComputerThatHasChangedFindsItsFoldersAgain(ComputerFingerprint changed) throws Exception {
        start(ONE, QUICK);
        start(ONE, QUICK);
        letGo();

        assertThat(start(changed, PATIENT).folder()).isEqualTo(home);
        FolderLease second = start(changed, PATIENT);

        assertThat(second.folder()).isEqualTo(home.resolve("tank-2"));
        assertThat(second.isFurther()).isTrue();
    }

    @Test
    void aRenamedComputerFindsItsOwnFolderAmongThoseOfOthers() throws Exception {
        for (ComputerFingerprint computer : List.of(ONE, TWO, THREE)) {
            start(computer, QUICK);
        }
        letGo();

        assertThat(start(computer("renamed", "id-2", "adapter-2"), PATIENT).folder())
                .isEqualTo(home.resolve("tank-2"));
    }

    @Test
    void aClaimThatACrashLeftIsTakenOverAndItsTankCanWriteNoMore() throws Exception {
        FolderLease asleep = startUnseen(ONE, Duration.ofDays(1));

        assertThat(start(TWO, QUICK).folder()).isEqualTo(home);

        assertThatThrownBy(asleep::confirm).isInstanceOf(FolderLease.LostException.class);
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
        List<FolderLease> firstDay = thirtyAtOnce(computer -> () -> start(computer, PATIENT));
        letGo();
        List<FolderLease> secondDay = thirtyAtOnce(computer -> () -> start(computer, PATIENT));

        assertThat(firstDay)
                .noneMatch(FolderLease::isFurther)
                .map(FolderLease::folder)
                .doesNotHaveDuplicates();
        assertThat(secondDay.stream().map(FolderLease::folder))
                .containsExactlyElementsOf(
                        firstDay.stream().map(FolderLease::folder).toList());
    }

    private interface Task<T> {
        Callable<T> on(ComputerFingerprint computer);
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

    private FolderLease startUnseen(ComputerFingerprint computer, Duration heartbeat) throws Refusal, IOException {
        FolderLease lease = start(computer, heartbeat);
        Files.delete(lease.folder().resolve("lock"));
        return lease;
    }

    private FolderLease start(ComputerFingerprint computer, Duration heartbeat) throws Refusal {
        FolderLease lease = new SlotSearch(home, computer, heartbeat).take(true);
        leases.add(lease);
        return lease;
    }

    private static ComputerFingerprint computer(String name, String machineId, String adapter) {
        return new ComputerFingerprint(name, machineId, List.of(adapter));
    }
}
