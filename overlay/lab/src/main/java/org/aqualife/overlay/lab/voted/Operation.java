package org.aqualife.overlay.lab.voted;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.voted.VotedMessage.Absent;
import org.aqualife.overlay.lab.voted.VotedMessage.Decision;
import org.aqualife.overlay.lab.voted.VotedMessage.Kind;
import org.aqualife.overlay.lab.voted.VotedMessage.Motion;
import org.aqualife.overlay.lab.voted.VotedMessage.Vote;
import org.aqualife.overlay.lab.walk.Side;
import org.jspecify.annotations.Nullable;

/** One join, leave or mending, through as many rounds as it takes (Theorem 2.3.1). */
final class Operation {
    private final VotedProcess process;
    private final Kind kind;
    private final VotedProcess.Rules rules;
    private final Set<Contact> crashed = new LinkedHashSet<>();
    private final Set<Contact> overlooked = new LinkedHashSet<>();
    private @Nullable Round round;
    private int refusals;

    Operation(VotedProcess process, Kind kind, VotedProcess.Rules rules) {
        this.process = process;
        this.kind = kind;
        this.rules = rules;
    }

    void initiate() {
        process.directory.search(List.of(Side.values()), rules.tolerance(), this::isCandidate, this::move);
    }

    private boolean isCandidate(Contact other) {
        return !crashed.contains(other) && !other.is(process.self());
    }

    private void move(List<Scan.Progress> sides) {
        Contact self = process.self();
        List<Contact> others = Stream.of(
                        sides.stream().flatMap(side -> side.found().stream()),
                        overlooked.stream(),
                        Stream.of(Side.values()).map(process::neighbour).filter(Objects::nonNull))
                .flatMap(Function.identity())
                .filter(this::isCandidate)
                .distinct()
                .sorted(rules.ids().rightwardsFrom(self))
                .toList();
        Contact left = kind == Kind.MEND || others.isEmpty() ? self : others.get(others.size() - 1);
        Contact right = others.isEmpty() ? self : others.get(0);
        List<Contact> bypassed = crashed.stream()
                .filter(each -> rules.ids().isBetween(left, each, right))
                .toList();
        Motion motion = new Motion(process.nextRound(), kind, left, right, bypassed);
        if (!process.promise(self, motion)) {
            // Trying again takes a round trip to a beacon, in which the other motion can end.
            retry();
            return;
        }
        List<Contact> voters = IntStream.range(0, others.size())
                .filter(index -> index < rules.tolerance() || index >= others.size() - rules.tolerance())
                .mapToObj(others::get)
                .toList();
        Round opened = new Round(
                motion, Stream.concat(Stream.of(self), voters.stream()).toList());
        round = opened;
        voters.forEach(voter -> process.tell(voter, motion));
        process.later(VotedProcess.TIME_OUT, () -> expire(motion.round()));
        count(self, new Vote(motion.round(), true, null));
    }

    void count(Contact voter, Vote vote) {
        current(vote.round()).ifPresent(open -> {
            if (vote.inFavour()) {
                open.approve(voter);
                if (open.isCarried()) {
                    close(open, true);
                }
            } else {
                Optional.ofNullable(vote.overlooked()).ifPresent(overlooked::add);
                close(open, false);
                retry();
            }
        });
    }

    void excuse(Contact voter, Absent absent) {
        crashed.add(voter);
        count(voter, new Vote(absent.round(), false, null));
    }

    /** Only a quorum may declare the silent crashed: a process that is itself cut off declares nothing. */
    private void expire(int number) {
        current(number).ifPresent(open -> {
            if (open.hasQuorum()) {
                crashed.addAll(open.silent());
            }
            overlooked.clear();
            close(open, false);
            initiate();
        });
    }

    private Optional<Round> current(int number) {
        return Optional.ofNullable(round).filter(open -> open.motion.round() == number);
    }

    private void close(Round open, boolean carried) {
        round = null;
        Motion motion = open.motion;
        Stream.of(motion.left(), motion.right())
                .distinct()
                .filter(neighbour -> !neighbour.is(process.self()))
                .forEach(neighbour -> process.tell(neighbour, new Decision(motion.round(), carried)));
        process.conclude(motion, carried);
    }

    private void retry() {
        process.waitThen(refusals++, this::initiate);
    }
}
