package org.aqualife.app.settings;

/** How much work the window may do. At any of them it steps down further if the computer does not keep up. */
public enum Quality {
    /** Saves the processor where there is no graphics card. */
    AUTO,
    HIGH,
    LOW
}
