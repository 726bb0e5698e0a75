package flux.storage;

import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.Server;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddedPostgresTest {
    @ParameterizedTest
    @CsvSource({"Mac OS X, fsync_writethrough", "Windows 11, fsync", "Linux, fdatasync"})
    void aCommitIsFlushedPastTheDrivesCacheOnEverySystem(String system, String method) {
        assertThat(EmbeddedPostgres.walSyncMethod(system)).isEqualTo(method);
    }

    /** Java cannot spell such a name here, so it goes through a link, which PostgreSQL resolves. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aShopStartsUnderAPathThatIsNotUtf8AndStillKeepsItsTextInUtf8() throws Exception {
        var scratch = Server.scratchFolder();
        shell(scratch, "home=$(printf 'Jos\\351') && mkdir $home && ln -s $home data");
        try (var store = Store.own(scratch.resolve("data"));
                var connection = store.logins().app().connect()) {
            assertThat(Login.column(connection, "select lower('ÉЖ') || length('绿茶')"))
                    .containsExactly("éж2");
        } finally {
            shell(scratch, "rm -r data Jos*");
        }
    }

    private static void shell(Path folder, String command) throws Exception {
        var process = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .start();
        assertThat(process.waitFor()).isZero();
    }
}
