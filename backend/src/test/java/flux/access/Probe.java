package flux.access;

import static flux.harness.Operations.json;
import static flux.harness.Operations.operation;
import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.BusyShop;
import flux.harness.Client;
import flux.harness.Device;
import flux.harness.Operations.Draft;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** One attempt at a route or an operation. It either succeeds or is refused for lack of permission; all else is a fault. */
record Probe(String name, Kind kind, boolean inBranch, BiPredicate<Device, BusyShop> attempt) {
    enum Kind {
        LOOK,
        ACT,
        /** Goes beyond the policy that an "if" is subject to. */
        PAST_POLICY
    }

    boolean succeeds(Device person, BusyShop busy) {
        return attempt.test(person, busy);
    }

    /** {@code L} stands for the branch. */
    static Probe look(String path) {
        return route(Kind.LOOK, "GET", path, busy -> null);
    }

    static Probe act(String method, String path, Object... fields) {
        return route(Kind.ACT, method, path, busy -> json(fields));
    }

    static Probe route(Kind kind, String method, String path, Function<BusyShop, Object> body) {
        var template = path.replaceFirst("^L", "/locations/{locationId}");
        var name = method + " "
                + template.replaceFirst("\\?.*", "").replaceFirst("reports/(?!sales-summary)[a-z-]+", "reports/{name}");
        boolean inBranch = template.contains("{locationId}") || template.startsWith("/users");
        return new Probe(name, kind, inBranch, (person, busy) -> {
            var address = busy.fill(template.replace("={locationId}", "=" + busy.shop.id));
            return wasAllowed(person.api.send(method, address, body.apply(busy)));
        });
    }

    /** For what must not be done to accounts that other tests share: getting as far as this refusal is being allowed. */
    static Probe reach(String refusal, String method, String path, Object... fields) {
        return new Probe(
                method + " " + path,
                Kind.ACT,
                false,
                (person, busy) ->
                        person.api.send(method, path, json(fields)).problem().equals(refusal));
    }

    static Probe push(Kind kind, String type, BiFunction<Device, BusyShop, Draft> operation) {
        return new Probe(type, kind, true, (person, busy) -> {
            var draft = operation.apply(person, busy);
            assertThat(draft.envelope().get("type").asText()).isEqualTo(type);
            var reply = new Device(person.api, busy.shop.path, person.id).tryPush(List.of(draft));
            if (!wasAllowed(reply)) {
                return false;
            }
            var verdict = Device.verdict(reply.body().at("/results/0"));
            assertThat(verdict).doesNotContain("malformed", "unknown", "waiting", "mismatch");
            return verdict.equals("applied") || verdict.equals("held: approval_asked");
        });
    }

    static Probe push(String type, Function<BusyShop, Object[]> body) {
        return push(Kind.ACT, type, (person, busy) -> operation(type, body.apply(busy)));
    }

    static boolean wasAllowed(Client.Reply reply) {
        assertThat(reply.status())
                .as("%s: %s", reply.response().request(), reply.text())
                .isIn(200, 201, 204, 403);
        return reply.status() != 403;
    }
}
