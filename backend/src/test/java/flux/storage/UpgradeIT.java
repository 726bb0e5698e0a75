package flux.storage;

import static org.assertj.core.api.Assertions.assertThat;

import flux.backups.files.Restore;
import flux.harness.Client;
import flux.harness.DataFolders;
import flux.harness.ReleasedBackup;
import flux.harness.Server;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class UpgradeIT {
    private static final String BRANCH = ReleasedBackup.MAIN;

    @Test
    void anUpgradeBacksUpFirstAndNamesThatNowFoldAlikeAreBothFoundAndEdited() throws Exception {
        var backup = new ReleasedBackup();
        backup.add(BRANCH, "categories", "Masło|masło|f|1", "Maslo|maslo|f|1");
        backup.add(BRANCH, "units", "Maß|maß|f|f|1", "Mass|mass|f|f|1");
        backup.add(BRANCH, "tax_rates", "Ermäßigt|ermaßigt|7|f|1");
        backup.add(BRANCH, "items", "W-1|w-1|Weißbier|weißbier w-1|2.00|0|\\N|\\N|[]|[]|f|f|1");
        backup.add(BRANCH, "suppliers", "Kellogg's|kellogg's||||f|1");
        backup.add(BRANCH, "customers", "أحمد|\u0627\u0654حمد|٢٠٢٥٥٥٠١٤٣|||0|f|30|f|1");

        var folder = DataFolders.empty();
        int latest;
        try (var store = Store.own(folder);
                var transaction = new SchemaTransaction(store.logins())) {
            latest = Collections.max(transaction.knownVersions());
            Restore.check(backup.file).load(transaction);
            transaction.commit();
        }

        try (var server = Server.start(folder)) {
            assertThat(server.output()).contains("before upgrading");
            var owner = server.owner();
            assertThat(found(owner, "tax-rates", "ermassigt", "name")).containsExactly("Ermäßigt");
            assertThat(found(owner, "items", "WEISSBIER w1", "name")).containsExactly("Weißbier");
            assertThat(found(owner, "suppliers", "kellogg’s", "name")).containsExactly("Kellogg's");
            for (var list : List.of("categories", "units")) {
                var ids = found(owner, list, list.equals("units") ? "mass" : "maslo", "id");
                assertThat(ids).hasSize(2);
                for (var id : ids) {
                    owner.patch("/locations/" + BRANCH + "/" + list + "/" + id, "archived", false)
                            .ok();
                }
            }
            assertThat(owner.post("/locations/" + BRANCH + "/categories", "name", "MASŁO")
                            .problem())
                    .isEqualTo("409 name_taken");
            assertIsUpgraded(server.logins(), latest);
        }

        var restored = DataFolders.empty();
        var takenBefore = folder.resolve("backups").toFile().listFiles()[0];
        assertThat(Server.run("restore", takenBefore, "--data", restored).output())
                .contains("Restored");
        try (var store = Store.own(restored)) {
            assertIsUpgraded(store.logins(), latest);
        }
    }

    private static void assertIsUpgraded(Logins logins, int latest) throws SQLException {
        assertThat(Schema.versionOf(logins)).contains(latest);
        try (var connection = logins.owner().connect()) {
            assertThat(Login.column(connection, "select search_text from flux.customers"))
                    .contains("احمد 2025550143");
        }
    }

    private static List<String> found(Client owner, String list, String query, String field) {
        var address = "/locations/" + BRANCH + "/" + list + "?q=" + URLEncoder.encode(query, StandardCharsets.UTF_8);
        return owner.get(address).ok().get("data").findValuesAsText(field);
    }
}
