package flux.approvals;

import flux.protocol.access.Role;
import flux.protocol.policy.VoidPolicy;
import flux.sync.Aftermath;
import flux.sync.Books;
import flux.sync.Signoff;
import flux.sync.reviews.Judge;
import flux.sync.reviews.Review;

/** Who may decline held work. Saying no moves money too, so it passes the limits of what it amounts to. */
final class DeclineRule {
    private DeclineRule() {}

    static Role needs(Books books, Review held, Signoff signoff, Aftermath aftermath) {
        var forTheMoney =
                switch (held.submission().type()) {
                    case SALE_POST, ACCOUNT_PAYMENT -> asAVoid(books, held, signoff);
                    case SALE_EXCHANGE ->
                        asAVoid(books, held, signoff).orHigher(asARefund(books, held, signoff, aftermath));
                    case SALE_VOID, SALE_RETURN, RETURN_UNRECEIPTED, ACCOUNT_REVERSE ->
                        asARefund(books, held, signoff, aftermath);
                    default -> Role.STORE_MANAGER;
                };
        return forTheMoney.orHigher(Judge.of(books).mayDecline(held, aftermath));
    }

    private static Role asAVoid(Books books, Review held, Signoff signoff) {
        return VoidPolicy.voidNeeds(books.branch().policy(), held.submission().plausibleTime(), signoff.at());
    }

    /** Money that did not come back is gone either way. If it could not be approved, such as a second refund, the loss is the Owner's call. */
    private static Role asARefund(Books books, Review held, Signoff signoff, Aftermath aftermath) {
        return aftermath.moneyReturned()
                        || Judge.of(books)
                                .reconsider(held, signoff, held.corrections())
                                .open()
                                .isEmpty()
                ? Role.STORE_MANAGER
                : Role.SUPER_ADMIN;
    }
}
