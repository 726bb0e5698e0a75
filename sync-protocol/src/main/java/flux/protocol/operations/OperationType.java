package flux.protocol.operations;

import flux.protocol.access.Capability;
import java.util.Arrays;
import java.util.Optional;

/** Every kind of operation: its name on the wire, its body, and its row of the permission table. */
public enum OperationType {
    SALE_POST("sale.post", SalePost.class, Capability.POST_SALE),
    SALE_PARK("sale.park", SalePark.class, Capability.PARK_SALE),
    SALE_UNPARK("sale.unpark", SaleUnpark.class, Capability.PARK_SALE),
    SALE_VOID("sale.void", SaleVoid.class, Capability.VOID_SALE),
    SALE_RETURN("sale.return", SaleReturn.class, Capability.RETURN_SALE),
    VOID_REQUEST("void.request", VoidRequest.class, Capability.ASK_APPROVAL),
    APPROVAL_REQUEST("approval.request", ApprovalRequest.class, Capability.ASK_APPROVAL),
    APPROVAL_WITHDRAW("approval.withdraw", ApprovalWithdraw.class, Capability.ASK_APPROVAL),
    APPROVAL_DECIDE("approval.decide", ApprovalDecide.class, Capability.DECIDE_APPROVAL),
    FLAG_REVIEW("flag.review", FlagReview.class, Capability.DECIDE_APPROVAL),
    ACCOUNT_PAYMENT("account.payment", AccountPayment.class, Capability.TAKE_ACCOUNT_PAYMENT),
    ACCOUNT_OPENING("account.opening", AccountOpening.class, Capability.SET_CREDIT),
    SHIFT_OPEN("shift.open", ShiftOpen.class, Capability.RUN_SHIFT),
    SHIFT_CASH("shift.cash", ShiftCash.class, Capability.RUN_SHIFT),
    SHIFT_CLOSE("shift.close", ShiftClose.class, Capability.RUN_SHIFT),
    DRAFT_SAVE("draft.save", DraftSave.class, Capability.DRAFT_GRN),
    DRAFT_DISCARD("draft.discard", DraftDiscard.class, Capability.DRAFT_GRN),
    GRN_POST("grn.post", GrnPost.class, Capability.POST_GRN),
    GRN_REVERSE("grn.reverse", GrnReverse.class, Capability.POST_ADJUSTMENT),
    SUPPLIER_RETURN("supplier.return", SupplierReturn.class, Capability.POST_ADJUSTMENT),
    ADJUSTMENT_POST("adjustment.post", AdjustmentPost.class, Capability.POST_ADJUSTMENT),
    COUNT_POST("count.post", CountPost.class, Capability.POST_COUNT),
    TRANSFER_DISPATCH("transfer.dispatch", TransferDispatch.class, Capability.CREATE_TRANSFER),
    TRANSFER_RECEIVE("transfer.receive", TransferReceive.class, Capability.RECEIVE_TRANSFER),
    TRANSFER_CANCEL("transfer.cancel", TransferCancel.class, Capability.CREATE_TRANSFER),
    ORDER_PLACE("order.place", OrderPlace.class, Capability.MANAGE_ORDERS),
    ORDER_CLOSE("order.close", OrderClose.class, Capability.MANAGE_ORDERS),
    GRN_CORRECT("grn.correct", GrnCorrect.class, Capability.SET_COST),
    COST_SET("cost.set", CostSet.class, Capability.SET_COST),
    COST_MEND("cost.mend", CostMend.class, Capability.MEND_COSTS),
    ACCOUNT_REVERSE("account.reverse", AccountReverse.class, Capability.REVERSE_ACCOUNT_PAYMENT),
    SUPPLIER_PAYMENT("supplier.payment", SupplierPayment.class, Capability.PAY_SUPPLIERS),
    SUPPLIER_OPENING("supplier.opening", SupplierOpening.class, Capability.PAY_SUPPLIERS),
    SUPPLIER_REVERSE("supplier.reverse", SupplierReverse.class, Capability.PAY_SUPPLIERS),
    SALE_EXCHANGE("sale.exchange", SaleExchange.class, Capability.RETURN_SALE),
    RETURN_UNRECEIPTED("return.unreceipted", UnreceiptedReturn.class, Capability.RETURN_SALE),
    BILL_DISCARD("bill.discard", BillDiscard.class, Capability.POST_SALE),
    CARD_STOP("card.stop", CardStop.class, Capability.MANAGE_CARDS),
    CARD_ADJUST("card.adjust", CardAdjust.class, Capability.ADJUST_CARDS),
    RECEIPT_REPRINT("receipt.reprint", ReceiptReprint.class, Capability.POST_SALE),
    DRAWER_OPEN("drawer.open", DrawerOpen.class, Capability.OPEN_DRAWER),
    CUSTOMER_ADD("customer.add", CustomerAdd.class, Capability.ADD_CUSTOMER_AT_TILL);

    private final String wireName;
    private final Class<? extends Body> body;
    private final Capability capability;

    OperationType(String wireName, Class<? extends Body> body, Capability capability) {
        this.wireName = wireName;
        this.body = body;
        this.capability = capability;
    }

    public static Optional<OperationType> named(String wireName) {
        return Arrays.stream(values())
                .filter(type -> type.wireName.equals(wireName))
                .findFirst();
    }

    public static OperationType of(Body body) {
        return Arrays.stream(values())
                .filter(type -> type.body.isInstance(body))
                .findFirst()
                .orElseThrow();
    }

    public String wireName() {
        return wireName;
    }

    public Class<? extends Body> body() {
        return body;
    }

    public Capability capability() {
        return capability;
    }
}
