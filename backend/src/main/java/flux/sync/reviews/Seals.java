package flux.sync.reviews;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.platform.Secrets;
import flux.platform.db.Installation;
import flux.platform.json.Json;
import flux.protocol.access.Role;
import flux.protocol.operations.ApprovalDecide;
import flux.protocol.results.Outcome;
import flux.protocol.results.Reason;
import flux.protocol.results.ReasonCode;
import flux.protocol.results.Result;
import flux.sync.Aftermath;
import flux.sync.Signoff;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Words an operation's present outcome for its device, and signs it so that a restored server can honour it. */
@ApplicationScoped
public class Seals {
    /** All that the server decided about an operation, apart from what its content says. */
    public record Sealed(
            Review.ReviewState state,
            Instant receivedAt,
            UUID actorId,
            String actorName,
            @Nullable UUID tillId,
            @Nullable UUID keptAs,
            @Nullable Story story) {}

    public record Story(
            Role actorRole,
            List<Reason> doubts,
            @Nullable Signoff signoff,
            List<ApprovalDecide.Correction> corrections,
            @Nullable Aftermath aftermath,
            @Nullable String memo) {}

    private final Installation installation;

    Seals(Installation installation) {
        this.installation = installation;
    }

    /** The result of an operation that was applied with nothing to remark. */
    public Result result(UUID locationId, Journal.Entry entry) {
        var sealed = new Sealed(
                Review.ReviewState.APPLIED,
                entry.receivedAt(),
                entry.actorId(),
                entry.actorName(),
                entry.tillId(),
                null,
                null);
        var seal = sign(locationId, entry.hash(), sealed);
        return new Result(
                entry.id().toString(),
                entry.hash(),
                Outcome.APPLIED,
                List.of(),
                List.of(),
                null,
                null,
                null,
                null,
                seal);
    }

    public Result result(UUID locationId, Review review) {
        var taken = review.submission();
        var keptAs = taken.id().equals(taken.sentId()) ? null : taken.id();
        var decision = review.isHeld() ? null : review.signoff();
        var story = new Story(
                taken.actor().role(),
                doubtsToKeep(review),
                review.signoff(),
                review.corrections(),
                review.aftermath(),
                taken.memo());
        var sealed = new Sealed(
                review.state(),
                taken.receivedAt(),
                taken.actor().id(),
                taken.actor().name(),
                taken.tillId(),
                keptAs,
                story);
        return new Result(
                taken.sentId().toString(),
                taken.hash(),
                review.isHeld() ? Outcome.HELD : review.wasTurnedDown() ? Outcome.REJECTED : Outcome.APPLIED,
                reasons(review),
                review.flags(),
                keptAs,
                review.needs(),
                Signoff.nameOf(decision),
                decision == null ? null : decision.note(),
                sign(locationId, taken.hash(), sealed));
    }

    public Optional<Sealed> open(UUID locationId, String hash, @Nullable String seal) {
        var parts = requireNonNullElse(seal, "").split("\\.", -1);
        if (parts.length != 2 || !Secrets.same(mac(locationId, hash, parts[0]), parts[1])) {
            return Optional.empty();
        }
        var json = new String(Base64.getUrlDecoder().decode(parts[0]), UTF_8);
        return Optional.of((Sealed) Json.fromStored(json, Sealed.class));
    }

    /** Signs that redacted content with one hash stands for the content that had the other. */
    public String vouch(UUID locationId, String redactedHash, String originalHash) {
        return originalHash + "." + mac(locationId, redactedHash, "stands for " + originalHash);
    }

    /** The hash of the original, if this is the server's word that the content stands for one. */
    public Optional<String> vouchedFor(UUID locationId, String hash, @Nullable String standsFor) {
        return Optional.ofNullable(standsFor)
                .map(word -> word.split("\\.", -1)[0])
                .filter(original -> Secrets.same(vouch(locationId, hash, original), requireNonNull(standsFor)));
    }

    /** What was held stays held after a restore, though the books that held it may not be back yet. */
    private static List<Reason> doubtsToKeep(Review review) {
        return review.isHeld() && review.waitsFor() == null
                ? review.reasons()
                : review.submission().doubts();
    }

    private static List<Reason> reasons(Review review) {
        return switch (review.state()) {
            case APPLIED -> List.of();
            case HELD -> review.reasons();
            case WITHDRAWN -> List.of(ReasonCode.WITHDRAWN.with());
            case DECLINED -> {
                boolean followed = review.reasons().contains(ReasonCode.WAITING.with());
                var by = requireNonNull(review.signoff()).by().name();
                yield List.of(followed ? ReasonCode.DEPENDENCY_DECLINED.with() : ReasonCode.DECLINED.with(by));
            }
        };
    }

    private String sign(UUID locationId, String hash, Sealed sealed) {
        var payload = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(Json.toStored(sealed).getBytes(UTF_8));
        return payload + "." + mac(locationId, hash, payload);
    }

    private String mac(UUID locationId, String hash, String payload) {
        return Secrets.hmac(installation.keyFor("seal"), locationId + "\n" + hash + "\n" + payload);
    }
}
