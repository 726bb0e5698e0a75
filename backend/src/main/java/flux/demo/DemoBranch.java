package flux.demo;

import com.fasterxml.jackson.databind.JsonNode;
import flux.platform.Caller;
import flux.platform.Ids;
import flux.protocol.changes.Branch;
import flux.protocol.operations.Body;
import flux.protocol.results.Outcome;
import flux.sync.push.Pusher;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;

/** One of the demo's branches with its staff, at the moment up to which its trade is made. */
record DemoBranch(Pusher pusher, Branch branch, Caller.SignedIn manager, List<Caller.SignedIn> cashiers, Instant now) {

    LocalDate today() {
        return branch.businessDay(now);
    }

    ZoneId zone() {
        return ZoneId.of(branch.timeZone());
    }

    Instant at(LocalDate day, LocalTime time) {
        return day.atTime(time).atZone(zone()).toInstant();
    }

    void post(Caller caller, Instant time, Body body) {
        push(caller, time, List.of(Pusher.operation(Ids.next(), time, body)));
    }

    void push(Caller caller, Instant receivedAt, List<JsonNode> operations) {
        if (operations.isEmpty()) {
            return;
        }
        var pushed = pusher.push(caller, branch.id(), operations, receivedAt.isAfter(now) ? now : receivedAt);
        for (var result : pushed.results()) {
            if (result.outcome() == Outcome.REJECTED) {
                throw new IllegalStateException("The demo made an operation that was rejected: " + result.reasons());
            }
        }
    }
}
