package flux.storage;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's own programs, unpacked into the data folder and run as an unprivileged user. */
final class PostgresPrograms {
    static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    private static final String FOLDER = "postgres-17.5";
    private static final int EXECUTABLE_BITS = 0111;

    private final Path home;
    private final Path log;
    private final List<String> unprivileged;

    PostgresPrograms(Path dataFolder) throws IOException {
        home = dataFolder.resolve(FOLDER);
        log = dataFolder.resolve("postgres-commands.log");
        if (!Files.isDirectory(home)) {
            var draft = dataFolder.resolve(FOLDER + ".part");
            PrivateFiles.deleteFolder(draft);
            unpack(PrivateFiles.createFolder(draft));
            Files.move(draft, home);
        }
        // PostgreSQL refuses to run as root. In a user namespace of its own it is nobody, yet keeps its own files.
        unprivileged = "root".equals(System.getProperty("user.name")) ? List.of("unshare", "--user") : List.of();
    }

    void run(String program, String... arguments) throws IOException {
        var command = new ArrayList<>(unprivileged);
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        var process = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        process.environment()
                .keySet()
                .removeIf(name -> name.startsWith("PG") || name.startsWith("FLUX_") || name.startsWith("LC_"));
        process.environment().put("LC_ALL", "C");
        if (process.start().onExit().join().exitValue() != 0) {
            var output = Files.readString(log, StandardCharsets.ISO_8859_1).strip();
            throw new CannotProceed(
                    output.startsWith("unshare")
                            ? "PostgreSQL cannot run as root on this system, so start Flux as an ordinary user."
                            : "PostgreSQL's " + program + " failed (see " + log.getParent() + "): "
                                    + output.lines().findFirst().orElse(""));
        }
    }

    private static void unpack(Path target) throws IOException {
        var name = archiveName();
        // The release archive carries every platform's programs beside the server; a checkout's build, only its own.
        var shipped = Path.of(System.getProperty("flux.home", ""), "postgres", name);
        var archive = Files.exists(shipped)
                ? Files.newInputStream(shipped)
                : PostgresPrograms.class.getResourceAsStream("/" + name);
        if (archive == null) {
            throw new CannotProceed(
                    "This build has no PostgreSQL for this computer (" + name + "), so set FLUX_DB_URL.");
        }
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive)))) {
            for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                var file = entry.resolveIn(target);
                Files.createDirectories(entry.isDirectory() ? file : requireNonNull(file.getParent()));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isFile()) {
                    Files.copy(tar, file);
                    file.toFile().setExecutable((entry.getMode() & EXECUTABLE_BITS) != 0);
                }
            }
        }
    }

    private static String archiveName() {
        var system = WINDOWS ? "windows" : System.getProperty("os.name").startsWith("Mac") ? "darwin" : "linux";
        return "postgres-" + system + "-" + (System.getProperty("os.arch").equals("aarch64") ? "arm_64" : "x86_64")
                + ".txz";
    }
}
