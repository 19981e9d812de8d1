package org.aqualife.app.doctor;

/**
 * What the cures depend on.
 *
 * @param program the file that this process runs, which is what the firewall of macOS goes by
 */
record LocalSystem(Family family, String program) {
    enum Family {
        LINUX,
        WINDOWS,
        MACOS
    }

    static LocalSystem here() {
        String program = ProcessHandle.current().info().command().orElse("/Applications/Aqualife.app");
        return of(System.getProperty("os.name"), program);
    }

    /** Any other Unix is nearest to Linux. */
    static LocalSystem of(String osName, String program) {
        if (osName.startsWith("Windows")) {
            return new LocalSystem(Family.WINDOWS, program);
        }
        return new LocalSystem(osName.startsWith("Mac") ? Family.MACOS : Family.LINUX, program);
    }
}
