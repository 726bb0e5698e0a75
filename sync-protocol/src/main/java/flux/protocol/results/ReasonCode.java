package flux.protocol.results;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every reason and flag. None names a cost or a stock figure, because tills see them. */
public enum ReasonCode {
    // Rejections.
    MALFORMED("This cannot be right: {problem}."),
    NOT_ALLOWED("{name} may not do this."),
    NOT_HELD("There is no such operation waiting for a decision."),
    ALREADY_DECIDED("This has already been decided."),
    NEEDS_OWNER("Only the Owner can decide this."),
    NEEDS_CORRECTION("This cannot be approved as it stands: {problem}"),
    DECLINED("Declined by {name}."),
    WITHDRAWN("The request was withdrawn."),
    DEPENDENCY_DECLINED("What this belongs to was declined."),

    // Holds.
    BAD_PROOF("Nothing proves that {name} did this."),
    BAD_APPROVAL("The approval that came with this is not valid."),
    UNKNOWN_ACTOR("The person named does not work at this branch."),
    ACTOR_DISABLED("The account of {name} has been disabled."),
    BRANCH_INACTIVE("This branch has been deactivated."),
    ID_CONFLICT("Something different was already sent under the same id."),
    DECISION_IN_DOUBT("A decision that is in doubt cannot be approved. Decide the matter itself instead."),
    APPROVAL_ASKED("A manager's answer is awaited."),
    DISCOUNT_OVER_LIMIT("A discount is above the limit of {percent}%."),
    UNKNOWN_LIST_PRICE("{item} was listed at {price}, which is not its price."),
    UNKNOWN_TAX_RATE("{item} was taxed at {rate}%, which is not its rate."),
    WRONG_TAXES("{item} was not charged its own taxes."),
    NOT_EXEMPT("{tax} was left off for a customer who is not exempt from it."),
    OFFER_NOT_VALID("The offer {offer} does not give this saving."),
    OFFER_NOT_RUNNING("The offer {offer} was not running."),
    COUPON_SPENT("The coupon for {offer} had already been used."),
    LABEL_MISMATCH("The label price of {item} does not fit its quantity."),
    TOTAL_MISMATCH("The total was given as {given}, but the lines come to {computed}."),
    PAYMENT_MISMATCH("The payments come to {paid}, but the total is {total}."),
    CREDIT_OVER_LIMIT("This takes {customer} past their credit limit."),
    CREDIT_OVERDUE("{customer} has an overdue invoice."),
    UNKNOWN_CARD("No gift card with that code is known."),
    CARD_OVER_BALANCE("This takes more than the gift card ending in {ending} holds."),
    CARD_STOPPED("The gift card ending in {ending} has been stopped."),
    CARD_EXPIRED("The gift card ending in {ending} had expired."),
    CARD_PARTLY_SPENT("Some of what goes back off the gift card ending in {ending} has been spent."),
    CARD_NOT_PAID_FOR("A gift card was sold, and not paid for with money or on account."),
    CARD_CODE_IN_USE("Another gift card already has the code ending in {ending}."),
    CARD_ALREADY_REPLACED("The gift card ending in {ending} has already been replaced."),
    CARD_OF_OTHER_BRANCH("The gift card ending in {ending} belongs to another branch."),
    POINTS_OVER_BALANCE("This takes more points than {customer} has."),
    POINTS_WORTH_LESS("{points} points are not worth {amount}."),
    REFUND_NOT_AS_PAID("What a gift card or points paid for does not go back to them."),
    UNKNOWN_ITEM("The item {item} is not in this branch's catalogue."),
    UNKNOWN_CUSTOMER("The customer {customer} is not known at this branch."),
    UNKNOWN_SUPPLIER("The supplier is not known at this branch."),
    WAITING("This waits for the document that it belongs to."),
    VOID_WINDOW_PASSED("The sale is too old for a manager to void."),
    RETURN_NEEDS_MANAGER("A return needs a manager's approval."),
    RETURN_WINDOW_PASSED("The sale is older than the return window of {days} days."),
    ALREADY_REFUNDED("Some of this was already refunded or voided."),
    EXCHANGE_NOT_VOIDABLE("An exchange cannot be voided. Return its goods instead."),
    REFUND_ABOVE_PRICE("{item} was taken back with no receipt for more than its price."),
    UNLISTED_OVER_LIMIT("What is not in the catalogue comes to more than {amount}."),
    OTHER_TILLS_SHIFT("The shift belongs to another till."),
    FORMER_PRICE_TOO_LOW("{item} was sold at a former price of {price}, far below its present one."),
    EXPIRED_BATCH("Batch {batch} of {item} had expired."),
    REFUND_OF_UNPAID("Money goes back for goods that have not been paid for."),
    ACCOUNT_IN_USE("{customer} already has entries on their account."),
    REVERSAL_WINDOW_PASSED("The payment is too old for a manager to reverse."),
    PAYMENT_ALREADY_REVERSED("This payment has already been reversed."),
    MORE_THAN_IN_DRAWER("More cash was taken out than the drawer should hold."),
    CASH_OUT_OVER_LIMIT("Within a day, this cashier has taken out more than {amount}."),
    DRAWER_NEEDS_MANAGER("Opening the drawer without a sale needs a manager's approval."),
    CUSTOMER_NEEDS_MANAGER("A new customer needs a manager's approval."),
    CUSTOMER_AWAITED("This waits until the new customer {customer} has been approved."),
    ADJUSTMENT_OVER_LIMIT("The value of this stock change needs the Owner's approval."),
    DRAFT_ALREADY_POSTED("This draft has already been posted."),
    ALREADY_REVERSED("This goods receipt has already been reversed."),
    OTHER_ITEM_HAS_SKU("{item} has the SKU of {other} at this branch. Approving makes it a new item."),
    NOTHING_IN_TRANSIT("Nothing of the transfer is left to bring back."),
    TRANSFER_CANCELLED("The transfer was cancelled before this receipt arrived."),
    MORE_THAN_IN_TRANSIT("More of {item} was received than is still in transit."),

    // Flags.
    STOCK_SHORT("The books showed too little of {item}."),
    EXPIRED_STOCK("{item} may have been past its expiry date."),
    FORMER_PRICE("{item} was sold at a former price."),
    FORMER_TAX_RATE("{item} was taxed at a former rate."),
    TAX_LEFT_OFF("{tax} on {item} was not charged, because the till knows only one rate."),
    FORMER_EXEMPTION("{tax} was left off by a till that had not heard of a change to the customer."),
    FORMER_OFFER("{offer} was given by a till that had not heard of a change, or as it ended."),
    OFFER_MISSED("The offer {offer} was running, and was not given."),
    OFFER_BACK_DATED("It is dated while {offer} was running, but its till had synced since that ended."),
    COUPON_USED_TWICE("The single-use coupon for {offer} had also been taken elsewhere."),
    OFFERS_PAST_LIMIT("Offers that a manager made took more than {percent}% off {item}."),
    SOLD_FOR_LESS("{item} was taken back with no receipt, and has lately been sold for less."),
    SOLD_AS_UNLISTED("{item} is in the catalogue, but was rung up as something that is not."),
    AGE_NOT_CHECKED("{item} was sold without a check that the customer is {age} or over."),
    CARD_REPLACED("{amount} was moved from the gift card ending in {ending} to a new one."),
    POINTS_ALREADY_SPENT("{customer} had already spent points that this takes back."),
    UNKNOWN_WAY("{way} is not one of this branch's ways to pay."),
    SHIFT_CLOSED("Its shift had already been closed."),
    CLOCK_AHEAD("It is dated in the future."),
    OLD_DATE("It is dated more than 35 days before it arrived."),
    NUMBER_REPEATED("The receipt number {number} was used before."),
    LATE_FULL_RETURN("The whole sale was returned after the time for a void."),
    STOCK_CHANGES_ADD_UP("With others of the same day, this passes the value that needs the Owner's approval."),
    UNCOSTED_STOCK_LEFT(
            "Goods with no cost left, and at their prices they pass the value that needs the Owner's approval."),
    EXPIRY_CLASH("Batch {batch} of {item} is already here with another expiry date. The earlier date holds."),
    BATCH_MISSING("{item} now tracks batches, but was received without one."),
    CORRECTED_SINCE("The cost of {item} has been corrected again since, and that correction holds."),
    COUNTED_APART("{item} was counted by itself after it was merged into {other}. Count that one again."),
    PART_OF_A_UNIT("{item} is sold whole, but part of one was rung up."),
    ARCHIVED("{name} has been archived."),
    ROUNDING_ADDS_UP("Within a day, rounding on small amounts has given away more than the limits allow."),
    PAID_AHEAD("{customer} paid more than they owed."),
    OPENED_IN_CREDIT("{customer} was given an opening balance in their favour."),
    REFUND_WHILE_OWING("Money went back while part of the sale is still owed."),
    LEFT_OVER_LIMIT("Without this payment, {customer} is past their credit limit."),
    UNKNOWN_SHIFT("Its shift was not in the books when it arrived."),
    OUTSIDE_SHIFT("Its cash was left out of the till's open shift."),
    UNKNOWN_ORDER("Its order was not in the books when it arrived."),
    ORDER_CLOSED("The order {number} had been closed or cancelled."),
    ORDERED_ELSEWHERE("The order {number} was placed with another supplier."),
    INVOICE_REPEATED("The supplier's invoice {number} was already received."),
    RECEIVED_EXPIRED("{item} had already expired when it was received.");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private final String template;

    ReasonCode(String template) {
        this.template = template;
    }

    /** Takes one value for each placeholder of the message, in order. */
    public Reason with(Object... values) {
        var details = new LinkedHashMap<String, String>();
        var message = PLACEHOLDER.matcher(template).replaceAll(placeholder -> {
            var value = values[details.size()];
            var text = value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
            details.put(placeholder.group(1), text);
            return Matcher.quoteReplacement(text);
        });
        return new Reason(this, message, details);
    }
}
