package flux.access;

import static flux.harness.Operations.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import flux.harness.ApiDocument;
import flux.harness.BusyShop;
import flux.harness.Device;
import flux.harness.Server;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;

/** Every cell of the permission table through HTTP, in the user's own branch and in another. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PermissionsIT {
    private static final List<String> ROLES = List.of("owner", "manager", "cashier", "auditor");
    private static final List<Row> ROWS = Stream.concat(PermissionTable.ROWS.stream(), FurtherPermissions.ROWS.stream())
            .toList();

    private final BusyShop own = new BusyShop();
    private final BusyShop other = new BusyShop();
    private final List<Device> people =
            List.of(own.shop.owner, own.shop.manager(), own.shop.cashier(), own.shop.auditor());

    @BeforeAll
    void setThresholds() {
        Stream.of(own, other).forEach(busy -> busy.shop.policy("adjustmentApprovalValue", "100"));
    }

    @TestFactory
    Stream<DynamicTest> everyCellHolds() {
        return ROWS.stream()
                .flatMap(row -> IntStream.range(0, 4)
                        .mapToObj(role -> dynamicTest(row.name() + ": " + ROLES.get(role), () -> check(row, role))));
    }

    @Test
    void everyRouteAndOperationHasARow() {
        var covered = ROWS.stream()
                .flatMap(row -> row.probes().stream())
                .map(Probe::name)
                .collect(Collectors.toSet());
        var document = ApiDocument.served();
        var routes = document.routes().stream()
                .filter(route -> route.description().has("security"))
                .map(Object::toString);

        assertThat(covered).containsAll(routes.toList()).containsAll(document.operationTypes());
        assertThat(document.routes().stream()
                        .filter(route -> !route.description().has("security"))
                        .map(Object::toString))
                .containsExactlyInAnyOrder(
                        "POST /auth/login",
                        "POST /auth/refresh",
                        "POST /auth/logout",
                        "GET /setup",
                        "GET /setup/choices",
                        "POST /setup",
                        "PUT /setup/backup",
                        "POST /setup/restore",
                        "GET /connect",
                        "GET /locations/{locationId}/sales/{id}/receipt",
                        "GET /connect/authority.crt");
        assertThat(PermissionTable.ROWS).hasSize(32);
    }

    @Test
    void aStrangerGetsNothingAndATillOnlySyncsAndReadsSalesAndPhotosInItsOwnBranch() {
        var open = new ArrayList<String>();
        for (var route : ApiDocument.served().routes()) {
            if (route.description().has("security")) {
                var body = route.method().equals("GET") ? null : json("operations", List.of());
                assertThat(Server.shared()
                                .stranger()
                                .send(route.method(), own.fill(route.path()), body)
                                .status())
                        .as(route.toString())
                        .isEqualTo(401);
                assertThat(own.till
                                .api
                                .send(route.method(), other.fill(route.path()), body)
                                .status())
                        .as(route.toString())
                        .isEqualTo(403);
                if (own.till
                                .api
                                .send(route.method(), own.fill(route.path()), body)
                                .status()
                        != 403) {
                    open.add(route.path().replace("/locations/{locationId}", ""));
                }
            }
        }
        assertThat(open)
                .containsExactlyInAnyOrder(
                        "/gift-cards/{code}",
                        "/sync/push",
                        "/sync/redact",
                        "/sync/pull",
                        "/sync/wait",
                        "/sales",
                        "/sales/{id}",
                        "/items/{id}/photo");
    }

    private void check(Row row, int role) {
        var cell = row.cells().get(role);
        var person = people.get(role);
        for (var probe : row.probes()) {
            boolean allowed =
                    switch (probe.kind()) {
                        case LOOK -> !cell.equals("no");
                        case ACT -> cell.equals("yes") || cell.equals("if");
                        case PAST_POLICY -> cell.equals("yes");
                    };
            assertThat(probe.succeeds(person, own))
                    .as("%s in their own branch", probe.name())
                    .isEqualTo(allowed);
            if (probe.inBranch()) {
                assertThat(probe.succeeds(person, other))
                        .as("%s in another branch", probe.name())
                        .isEqualTo(allowed && role == 0);
            }
        }
    }
}
