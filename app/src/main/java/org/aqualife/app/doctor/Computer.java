package org.aqualife.app.doctor;

/**
 * What the cures depend on.
 *
 * @param program the file that this process runs, which is what the firewall of macOS goes by
 */
record Computer(Family family, String program) {
    enum Family {
        LINUX,
        WINDOWS,
        MACOS
    }

    static Computer here() {
        String program = ProcessHandle.current().info().command().orElse("/Applications/Aqualife.app");
        return of(System.getProperty("os.name"), program);
    }

    /** Any other Unix is nearest to Linux. */
    static Computer of(String osName, String program) {
        if (osName.startsWith("Windows")) {
            return new Computer(Family.WINDOWS, program);
        }
        return new Computer(osName.startsWith("Mac") ? Family.MACOS : Family.LINUX, program);
    }
}
