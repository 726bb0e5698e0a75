package flux.approvals;

import flux.protocol.access.Role;
import flux.protocol.policy.VoidPolicy;
import flux.sync.Aftermath;
import flux.sync.Batch;
import flux.sync.Review;
import flux.sync.Signoff;

/** Who may decline held work. Saying no moves money too, so it passes the limits of what it amounts to. */
final class DeclineRule {
    private DeclineRule() {}

    static Role needs(Batch batch, Review held, Signoff signoff, Aftermath aftermath) {
        var forTheMoney =
                switch (held.submission().type()) {
                    case SALE_POST, ACCOUNT_PAYMENT -> asAVoid(batch, held, signoff);
                    case SALE_VOID, SALE_RETURN, ACCOUNT_REVERSE ->
                        aftermath.moneyReturned() ? Role.STORE_MANAGER : asARefund(batch, held, signoff);
                    default -> Role.STORE_MANAGER;
                };
        return forTheMoney.orHigher(batch.judge().mayDecline(held, aftermath));
    }

    private static Role asAVoid(Batch batch, Review held, Signoff signoff) {
        return VoidPolicy.voidNeeds(batch.branch().policy(), held.submission().plausibleTime(), signoff.at());
    }

    /** The money is gone either way. If it could not be approved, such as a second refund, the loss is the Owner's call. */
    private static Role asARefund(Batch batch, Review held, Signoff signoff) {
        return batch.judge()
                        .reconsider(held, signoff, held.corrections())
                        .open()
                        .isEmpty()
                ? Role.STORE_MANAGER
                : Role.SUPER_ADMIN;
    }
}
