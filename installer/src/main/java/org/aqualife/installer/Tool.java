package org.aqualife.installer;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** One run of a program. It returns what the program printed, and a failure carries that in its message. */
final class Tool {
    private final List<String> words = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>();

    Tool(Object program) {
        with(program);
    }

    /** A program of the JDK that runs this build. */
    static Tool ofJdk(String name) {
        return new Tool(Path.of(System.getProperty("java.home"), "bin", name));
    }

    static String searchPath(Collection<Path> entries) {
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    Tool with(Object... arguments) {
        return withAll(List.of(arguments));
    }

    Tool withAll(Collection<?> arguments) {
        arguments.forEach(argument -> words.add(argument.toString()));
        return this;
    }

    Tool setting(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    ProcessBuilder command() {
        ProcessBuilder command = new ProcessBuilder(words).redirectErrorStream(true);
        command.environment().putAll(environment);
        return command;
    }

    String run() throws IOException {
        Process process = command().start();
        process.getOutputStream().close();
        String printed = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        return checked(process.onExit().join().exitValue(), printed);
    }

    /** For the JDK's tools that need no process of their own. */
    String runInThisJvm() throws IOException {
        String name = words.get(0);
        ToolProvider tool = ToolProvider.findFirst(name).orElseThrow(() -> new IOException("this JDK has no " + name));
        StringWriter printed = new StringWriter();
        PrintWriter out = new PrintWriter(printed);
        int status = tool.run(out, out, words.stream().skip(1).toArray(String[]::new));
        return checked(status, printed.toString());
    }

    private String checked(int status, String printed) throws IOException {
        if (status != 0) {
            throw new IOException(String.join(" ", words) + " exited with " + status + ":\n" + printed);
        }
        return printed;
    }
}
