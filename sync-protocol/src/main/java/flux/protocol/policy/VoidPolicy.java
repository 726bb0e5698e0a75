package flux.protocol.policy;

import flux.protocol.access.Role;
import java.time.Duration;
import java.time.Instant;

/** Who may undo a sale. The windows run until the server receives the work, so back-dating gains nothing. */
public final class VoidPolicy {
    private VoidPolicy() {}

    public static Role voidNeeds(Policy policy, Instant soldAt, Instant receivedAt) {
        return within(Duration.ofMinutes(policy.voidWindowMinutes()), soldAt, receivedAt);
    }

    public static Role returnNeeds(Policy policy, Instant soldAt, Instant receivedAt) {
        return within(Duration.ofDays(policy.returnWindowDays()), soldAt, receivedAt);
    }

    private static Role within(Duration window, Instant soldAt, Instant receivedAt) {
        return receivedAt.isAfter(soldAt.plus(window)) ? Role.SUPER_ADMIN : Role.STORE_MANAGER;
    }
}
