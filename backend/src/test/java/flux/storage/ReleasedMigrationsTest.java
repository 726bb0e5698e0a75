package flux.storage;

import static org.assertj.core.api.Assertions.assertThat;

import flux.platform.Secrets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReleasedMigrationsTest {
    @Test
    void noReleasedMigrationHasBeenEdited() throws IOException {
        var released = Files.readAllLines(Path.of("../db/released.sha256"));

        assertThat(released).isNotEmpty();
        for (var line : released) {
            var checksumAndFile = line.split(" +", -1);
            assertThat(Secrets.sha256(Files.readString(Path.of("../db", checksumAndFile[1]))))
                    .as(checksumAndFile[1])
                    .isEqualTo(checksumAndFile[0]);
        }
    }
}
