package org.aqualife.app.fuzz;

/** A decoder under test. One that is not public has its target in its own package. */
public interface Target {
    /** A well-formed input, for mutations to start from. */
    byte[] sample(Nonsense values);

    /** Says whether the input was accepted. A refusal is no fault; anything thrown is one. */
    boolean read(byte[] input) throws Exception;
}
