package flux.sync.push;

import static java.util.Objects.requireNonNullElse;

import flux.identity.Account;
import flux.identity.Accounts;
import flux.platform.Caller;
import flux.platform.Person;
import flux.protocol.access.Capability;
import flux.protocol.access.Role;
import flux.protocol.operations.Approval;
import flux.protocol.results.Reason;
import flux.protocol.results.ReasonCode;
import flux.sync.Books;
import flux.sync.Lookup;
import flux.sync.Signoff;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Establishes whose work an operation is, and who approved it on the spot. */
final class Witness {
    /** {@code forbidden} says that the actor's role may not do this, and could not when it was done. */
    record Testimony(
            Person actor,
            boolean forbidden,
            List<Reason> doubts,
            @Nullable Signoff signoff) {}

    private final Caller caller;
    private final UUID locationId;
    private final Lookup<UUID, Account> accounts;

    Witness(Books books, Caller caller) {
        this.caller = caller;
        this.locationId = books.branch().id();
        this.accounts = Lookup.of(ids -> Accounts.atThisBranch(books.transaction(), ids), Account::id);
    }

    void expect(Envelope envelope) {
        accounts.want(envelope.header().actorId());
        var approval = envelope.header().approval();
        accounts.want(approval == null ? null : approval.approverId());
    }

    Testimony examine(Envelope envelope) {
        var header = envelope.header();

        var actorId = requireNonNullElse(header.actorId(), caller.id());
        var doubts = new ArrayList<Reason>();
        var actor = signedInAs(actorId)
                .or(() -> accounts.find(actorId).map(account -> {
                    if (!account.proves(header.proof(), message("actor", envelope), header.occurredAt())) {
                        doubts.add(ReasonCode.BAD_PROOF.with(account.displayName()));
                    }
                    if (!account.active()) {
                        doubts.add(ReasonCode.ACTOR_DISABLED.with(account.displayName()));
                    }
                    return account.person();
                }));
        if (actor.isEmpty()) {
            doubts.add(ReasonCode.UNKNOWN_ACTOR.with());
        }
        var capability = envelope.type().capability();
        boolean forbidden =
                actor.isPresent() && !capability.grantTo(actor.get().role()).mayAct();
        if (forbidden
                && accounts.find(actorId)
                        .filter(account -> account.formerlyHad(capability, header.occurredAt()))
                        .isPresent()) {
            forbidden = false;
            doubts.add(ReasonCode.NOT_ALLOWED.with(actor.get().name()));
        }
        var signoff = header.approval() == null ? null : signoff(envelope, header.approval());
        if (header.approval() != null && signoff == null) {
            doubts.add(ReasonCode.BAD_APPROVAL.with());
        }
        return new Testimony(actor.orElse(new Person(actorId, "", Role.CASHIER)), forbidden, doubts, signoff);
    }

    private @Nullable Signoff signoff(Envelope envelope, Approval approval) {
        var occurredAt = envelope.header().occurredAt();
        var message = message("approval", envelope) + "\n" + approval.reason();
        // Whoever merely uploads someone else's work has not approved it by being named in it.
        boolean ownWork =
                requireNonNullElse(envelope.header().actorId(), caller.id()).equals(caller.id());
        return signedInAs(approval.approverId())
                .filter(person -> ownWork)
                .or(() -> accounts.find(approval.approverId())
                        .filter(account -> account.active() && account.proves(approval.proof(), message, occurredAt))
                        .map(Account::person))
                .filter(person ->
                        Capability.DECIDE_APPROVAL.grantTo(person.role()).mayAct())
                .map(person -> new Signoff(person, Signoff.Way.AT_TILL, occurredAt, approval.reason()))
                .orElse(null);
    }

    private Optional<Person> signedInAs(UUID id) {
        return caller instanceof Caller.SignedIn user && user.id().equals(id)
                ? Optional.of(user.person())
                : Optional.empty();
    }

    private String message(String purpose, Envelope envelope) {
        return purpose + "\n" + locationId + "\n" + envelope.hash();
    }
}
