package org.aqualife.app.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.aqualife.overlay.net.World;

/**
 * The world to join.
 *
 * @param label names the folder of what is saved in this world. It is safe on every file system, and differs with the
 *     passphrase. Changing how it is made would hide every user's fish.
 */
public record ChosenWorld(World world, String label) {
    private static final int MAX_READABLE_LENGTH = 24;
    private static final int DIGEST_BYTES = 6;

    /** Testing a guessed passphrase against a folder's name must cost as much as testing it against a packet. */
    private static final int STRETCH_ROUNDS = 200_000;

    static ChosenWorld open(String name) {
        return labelled(World.open(name), "");
    }

    static ChosenWorld withPassphrase(String name, String passphrase) {
        return labelled(World.withPassphrase(name, passphrase), passphrase);
    }

    private static ChosenWorld labelled(World world, String passphrase) {
        String words = world.name().replaceAll("[^a-z0-9]+", "-");
        String readable = words.substring(0, Math.min(words.length(), MAX_READABLE_LENGTH))
                .replaceAll("^-|-$", "");
        String digest = HexFormat.of().formatHex(digest(world, passphrase), 0, DIGEST_BYTES);
        return new ChosenWorld(world, (readable.isEmpty() ? "world" : readable) + "-" + digest);
    }

    private static byte[] digest(World world, String passphrase) {
        byte[] salt = ("aqualife folder\0" + world.name()).getBytes(UTF_8);
        try {
            if (world.isOpen()) {
                return MessageDigest.getInstance("SHA-256").digest(salt);
            }
            char[] typed =
                    Normalizer.normalize(passphrase, Normalizer.Form.NFKC).toCharArray();
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(typed, salt, STRETCH_ROUNDS, DIGEST_BYTES * Byte.SIZE))
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("SHA-256 or PBKDF2 is not available", e);
        }
    }
}
