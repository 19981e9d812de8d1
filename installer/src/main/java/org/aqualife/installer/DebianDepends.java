package org.aqualife.installer;

import java.io.IOException;
import java.io.StringReader;
import java.util.Collection;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The {@code Depends} field of the .deb. Which libraries are needed differs from JDK to JDK, so it is read off the
 * runtime. Which packages hold them comes from a table, since the building computer knows only its own release's names.
 */
final class DebianDepends {
    private static final Pattern NEEDED = Pattern.compile("NEEDED\\s+(\\S+)");
    private static final Pattern GLIBC = Pattern.compile("GLIBC_2\\.(\\d+)");

    private DebianDepends() {}

    /** @param headers what {@code objdump --private-headers} prints of the bundled libraries */
    static String of(String headers, Collection<String> bundled) throws IOException {
        Properties table = new Properties();
        table.load(new StringReader(Build.resource("linux/libraries.properties")));
        Set<String> packages = new TreeSet<>();
        for (String library :
                NEEDED.matcher(headers).results().map(match -> match.group(1)).toList()) {
            if (!bundled.contains(library)) {
                String holder = table.getProperty(library);
                if (holder == null) {
                    throw new IOException("this JDK needs " + library + ", for which libraries.properties knows no"
                            + " package in both Debian and Ubuntu; add one, or build with a JDK that bundles it");
                }
                packages.add(holder);
            }
        }
        packages.remove("");
        GLIBC.matcher(headers)
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .ifPresent(minor -> packages.add("libc6 (>= 2." + minor + ")"));
        return String.join(", ", packages);
    }
}
