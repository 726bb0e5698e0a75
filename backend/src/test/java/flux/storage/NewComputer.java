package flux.storage;

import static flux.harness.Operations.json;
import static org.assertj.core.api.Assertions.assertThat;

import flux.backups.files.Age;
import flux.harness.Client;
import flux.harness.ReleasedBackup;
import flux.harness.Server;
import flux.harness.Together;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;

/** Sets an empty Flux up from a backup, with the calls that the browser makes. */
final class NewComputer {
    private final Server server;
    private final String token;

    NewComputer(Server server) {
        this.server = server;
        token = server.output().replaceFirst("(?s).*/setup#(\\w+).*", "$1");
    }

    /** Each mistake is refused with its cause, and leaves the same link working. */
    void restoreAfterMistakes(byte[] encrypted, String key) throws IOException {
        assertThat(send("a guess", "PUT", "/setup/backup", encrypted).problem()).isEqualTo("403 wrong_setup_link");
        assertThat(send("", "POST", "/setup/restore", json()).problem()).isEqualTo("403 wrong_setup_link");
        assertThat(restore(key)).isEqualTo("409 upload_incomplete");
        assertThat(send(token, "PUT", "/setup/backup?offset=7", encrypted).problem())
                .isEqualTo("409 upload_incomplete");

        upload(Arrays.copyOf(encrypted, encrypted.length - 1));
        assertThat(restore(key)).isEqualTo("422 backup_damaged");
        var unsound = new ReleasedBackup();
        unsound.add(ReleasedBackup.MAIN, "categories", "a row with too few columns");
        upload(Files.readAllBytes(unsound.file));
        assertThat(restore("")).isEqualTo("422 backup_damaged");

        upload(encrypted);
        assertThat(restore("")).isEqualTo("422 key_needed");
        assertThat(restore(Age.newKey().secretKey())).isEqualTo("422 key_wrong");
        assertThat(server.stranger().get("/setup").ok()).isEqualTo(json("needed", true));

        assertThat(Together.run(2, tab -> restore(key.replace("KEY-", "KEY-\n "))))
                .containsOnlyOnce("204")
                .anyMatch(answer -> answer.startsWith("409"));
        assertThat(send(token, "PUT", "/setup/backup", encrypted).problem()).isEqualTo("409 already_set_up");
        assertThat(server.output()).doesNotContain(key);
    }

    private void upload(byte[] file) {
        int half = file.length / 2;
        send(token, "PUT", "/setup/backup?offset=0", Arrays.copyOf(file, half)).ok();
        send(token, "PUT", "/setup/backup?offset=" + half, Arrays.copyOfRange(file, half, file.length))
                .ok();
    }

    private String restore(String key) {
        var reply = send(token, "POST", "/setup/restore", json("key", key));
        return reply.problem().strip();
    }

    private Client.Reply send(String given, String method, String path, Object body) {
        return server.stranger().send(method, path, body, "Flux-Setup-Token", given);
    }
}
