package org.aqualife.app.fuzz;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import org.aqualife.aquarium.encoding.Encoder;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.sim.SimulatedTank;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.testkit.sim.Simulation;

/**
 * The first byte picks a file, and the rest is its content, under a right checksum. A tank must be able to start from
 * whatever loads, and to save it again.
 */
final class SavedStateTarget implements Target {
    private static final List<String> FILES = List.of(
            "own.dat",
            "present.dat",
            "removals.dat",
            "replicas.dat",
            "block-" + "0".repeat(64) + ".dat",
            "picture-" + "0".repeat(64) + ".dat");
    private static final byte[] HEAD = {'A', 'Q', 'L', 'F', 1};

    /** Until every fish and replica has been restored and saved. */
    private static final long RESTORE_MILLIS = 3_000;

    @Override
    public byte[] sample(Nonsense values) {
        int file = values.random().nextInt(FILES.size());
        Encoder out = new Encoder().putByte(file);
        return (file < 2 ? out.putFish(values.of(Fish.class)) : out.putEntry(values.of(Entry.class)))
                .toBytes()
                .toArray();
    }

    @Override
    public boolean read(byte[] input) {
        if (input.length == 0) {
            return false;
        }
        ByteBuffer file = ByteBuffer.allocate(HEAD.length + input.length - 1 + Integer.BYTES);
        CRC32 crc = new CRC32();
        crc.update(file.put(HEAD).put(input, 1, input.length - 1).array(), 0, file.position());
        Simulation simulation = new Simulation(1);
        SimulatedTank tank = FuzzedTanks.add(simulation, 1, 0).get(0);
        tank.disk()
                .files()
                .put(
                        FILES.get(Math.floorMod(input[0], FILES.size())),
                        Bytes.of(file.putInt((int) crc.getValue()).array()));
        if (!FuzzedTanks.damageOn(tank).isEmpty()) {
            return false;
        }
        tank.machine().start();
        simulation.run(RESTORE_MILLIS);
        FuzzedTanks.assertThatFilesLoad(tank);
        return true;
    }
}
