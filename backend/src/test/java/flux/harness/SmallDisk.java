package flux.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/** A file system in memory that only one server sees, and that ends with it. No test ever fills a real disk. */
public final class SmallDisk {
    private static final long BYTES = 320 << 20;
    private static final String MOUNT = "mount -t tmpfs -o mode=700,size=" + BYTES + " flux \"$1\"";

    private final Path filler;

    public SmallDisk(Server server) {
        filler = server.files().resolve("filler");
        assertThat(server.files().toFile().getTotalSpace())
                .as("the size of the disk to be filled")
                .isEqualTo(BYTES);
    }

    /** It takes Linux, with leave to make namespaces. */
    public static boolean isPossible() throws InterruptedException {
        try {
            return new ProcessBuilder(inNamespace(MOUNT, Server.scratchFolder()))
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noUnshare) {
            return false;
        }
    }

    /** Goes before a command, which then finds an empty data folder on a small disk. */
    public static List<String> at(Path folder) throws IOException {
        var script = MOUNT + " && cp -a \"$2/.\" \"$1\" && shift 2 && exec \"$@\"";
        return inNamespace(script, Files.createDirectories(folder), DataFolders.original());
    }

    public void fillLeaving(long bytes) throws IOException {
        var block = new byte[1 << 16];
        try (var output = Files.newOutputStream(filler, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            for (long written = 0;
                    written < BYTES && filler.toFile().getUsableSpace() > bytes;
                    written += block.length) {
                output.write(block);
            }
        } catch (IOException full) {
            assertThat(full).hasMessageContaining("No space left");
        }
    }

    public void makeRoom() throws IOException {
        Files.delete(filler);
    }

    private static List<String> inNamespace(String script, Path... folders) {
        return Stream.concat(
                        Stream.of("unshare", "--map-root-user", "--mount", "sh", "-c", script, "sh"),
                        Stream.of(folders).map(Path::toString))
                .toList();
    }
}
