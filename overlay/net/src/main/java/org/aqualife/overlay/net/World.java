package org.aqualife.overlay.net;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.Locale;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.aqualife.overlay.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The peers that belong together. Two nodes meet only if their worlds are equal. Names ignore case, surrounding spaces
 * and Unicode form; passphrases ignore only the form.
 */
public final class World {
    public static final String DEFAULT_NAME = "aqualife";

    /** Paid once per start, and by an eavesdropper for each guess. Changing it splits every private world. */
    private static final int STRETCH_ROUNDS = 200_000;

    private static final int KEY_BITS = 256;

    private final String name;
    private final Bytes secret;
    private final boolean open;

    private World(String name, Bytes secret, boolean open) {
        this.name = name;
        this.secret = secret;
        this.open = open;
    }

    /**
     * A world without a passphrase, which anybody on the network can join and read.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static World open(String name) {
        String canonical = canonical(name);
        return new World(canonical, derive("open", Bytes.ofText(canonical)), true);
    }

    /**
     * A private world. Stretching the passphrase takes some tenths of a second; it is not kept.
     *
     * @throws IllegalArgumentException if the name is blank or the passphrase empty
     */
    public static World withPassphrase(String name, String passphrase) {
        String canonical = canonical(name);
        if (passphrase.isEmpty()) {
            throw new IllegalArgumentException("the passphrase is empty");
        }
        char[] typed = Normalizer.normalize(passphrase, Normalizer.Form.NFKC).toCharArray();
        byte[] salt = derive("salt", Bytes.ofText(canonical)).toArray();
        try {
            byte[] stretched = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(typed, salt, STRETCH_ROUNDS, KEY_BITS))
                    .getEncoded();
            return new World(canonical, Bytes.of(stretched), false);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("PBKDF2 is not available", e);
        }
    }

    private static String canonical(String name) {
        // By way of upper case, so that letters with two lower-case spellings agree.
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        String canonical = Normalizer.normalize(folded, Normalizer.Form.NFKC).strip();
        if (canonical.isEmpty()) {
            throw new IllegalArgumentException("the world's name is blank");
        }
        return canonical;
    }

    /** In the form in which names are compared. */
    public String name() {
        return name;
    }

    public boolean isOpen() {
        return open;
    }

    /** Stands for the name in public, and says nothing of the passphrase. */
    long tag() {
        return derive("tag", Bytes.ofText(name)).toBuffer().getLong();
    }

    /** Stands for the world at a bootstrap server. No key can be derived from it. */
    long serverToken() {
        return derive("bootstrap", secret).toBuffer().getLong();
    }

    Bytes linkKey() {
        return derive("link", secret);
    }

    Bytes datagramKey() {
        return derive("datagram", secret);
    }

    private static Bytes derive(String purpose, Bytes from) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(("aqualife " + purpose + "\0").getBytes(StandardCharsets.US_ASCII));
            return Bytes.of(digest.digest(from.toArray()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("SHA-256 is not available", e);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof World world && secret.equals(world.secret);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
