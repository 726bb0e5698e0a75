package flux.protocol.access;

import static flux.protocol.access.Grant.IF;
import static flux.protocol.access.Grant.NO;
import static flux.protocol.access.Grant.VIEW;
import static flux.protocol.access.Grant.YES;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** The permission table. Its columns are Owner, manager, cashier and auditor. */
public enum Capability {
    SIGN_IN(YES, YES, YES, YES),
    CHOOSE_BRANCH(YES, YES, YES, VIEW),
    MANAGE_BRANCHES(YES, NO, NO, VIEW),
    MANAGE_USERS(YES, YES, NO, VIEW),
    ASSIGN_ROLE(YES, NO, NO, VIEW),
    MANAGE_CATEGORIES(YES, YES, NO, VIEW),
    MANAGE_UNITS(YES, YES, NO, VIEW),
    MANAGE_ITEMS(YES, YES, NO, VIEW),
    BUILD_BILL(YES, YES, YES, VIEW),
    PARK_SALE(YES, YES, YES, NO),
    POST_SALE(YES, YES, YES, NO),
    GIVE_DISCOUNT(YES, IF, IF, NO),
    VOID_SALE(YES, IF, NO, NO),
    SALES_REPORTS(YES, YES, VIEW, VIEW),
    EXPORT_REPORTS(YES, IF, NO, VIEW),
    MANAGE_CUSTOMERS(YES, YES, NO, VIEW),
    PICK_CUSTOMER(YES, YES, YES, VIEW),
    SET_CREDIT(YES, YES, NO, VIEW),
    SELL_ON_CREDIT(YES, YES, IF, NO),
    EXCEED_CREDIT(YES, IF, IF, NO),
    DRAFT_GRN(YES, YES, NO, VIEW),
    POST_GRN(YES, YES, NO, NO),
    RECORD_LOTS(YES, YES, NO, VIEW),
    CREATE_TRANSFER(YES, YES, NO, VIEW),
    RECEIVE_TRANSFER(YES, YES, NO, VIEW),
    DRAFT_ADJUSTMENT(YES, YES, NO, VIEW),
    POST_ADJUSTMENT(YES, IF, NO, NO),
    STOCK_REPORTS(YES, YES, NO, VIEW),
    EXPIRY_REPORTS(YES, YES, NO, VIEW),
    TRANSFER_REPORTS(YES, YES, NO, VIEW),
    PURCHASE_REPORTS(YES, YES, NO, VIEW),
    AUDIT_LOG(YES, YES, NO, VIEW),

    SET_POLICY(YES, VIEW, NO, VIEW),
    MANAGE_TILLS(YES, YES, NO, VIEW),
    MANAGE_SUPPLIERS(YES, YES, NO, VIEW),
    COPY_ITEMS(YES, NO, NO, NO),
    IMPORT_FILES(YES, YES, NO, NO),
    SYNC(YES, YES, YES, VIEW),
    RUN_SHIFT(YES, YES, YES, VIEW),
    RETURN_SALE(YES, IF, IF, NO),
    TAKE_ACCOUNT_PAYMENT(YES, YES, YES, NO),
    ASK_APPROVAL(YES, YES, YES, NO),
    DECIDE_APPROVAL(YES, IF, NO, VIEW),
    POST_COUNT(YES, IF, NO, NO),
    MANAGEMENT_REPORTS(YES, YES, NO, VIEW),
    REVERSE_ACCOUNT_PAYMENT(YES, IF, NO, NO),
    PAY_SUPPLIERS(YES, YES, NO, VIEW),
    SET_COST(YES, IF, NO, NO),
    READ_JOURNAL(YES, IF, NO, VIEW),
    MEND_COSTS(YES, NO, NO, NO),
    MANAGE_ORDERS(YES, YES, NO, VIEW),
    SET_UP_TILLS(YES, YES, NO, VIEW),
    TAKE_CARDS(YES, YES, YES, NO),
    MANAGE_CARDS(YES, YES, NO, VIEW),
    ADJUST_CARDS(YES, NO, NO, NO),
    ERASE_CUSTOMER(YES, NO, NO, NO),
    OPEN_DRAWER(YES, YES, IF, NO),
    ADD_CUSTOMER_AT_TILL(YES, YES, IF, NO),
    CHANGE_EVERY_BRANCH(YES, NO, NO, NO),
    MANAGE_OFFERS(YES, IF, NO, VIEW),
    MANAGE_INTEGRATIONS(YES, NO, NO, NO),
    HEAR_OF_APPROVALS(YES, YES, NO, NO);

    /** With these a key could let somebody in or carry the shop away, and that would outlast its being revoked. */
    private static final Set<Capability> FOR_PEOPLE_ONLY =
            EnumSet.of(SIGN_IN, MANAGE_USERS, ASSIGN_ROLE, MANAGE_TILLS, MANAGE_INTEGRATIONS, HEAR_OF_APPROVALS);

    private final Grant owner;
    private final Grant manager;
    private final Grant cashier;
    private final Grant auditor;

    Capability(Grant owner, Grant manager, Grant cashier, Grant auditor) {
        this.owner = owner;
        this.manager = manager;
        this.cashier = cashier;
        this.auditor = auditor;
    }

    public Grant grantTo(Role role) {
        return switch (role) {
            case SUPER_ADMIN -> owner;
            case STORE_MANAGER -> manager;
            case CASHIER -> cashier;
            case AUDITOR -> auditor;
        };
    }

    /** An API key has its role's grant, except for what only a person may do. */
    public Grant grantToKey(Role role) {
        return FOR_PEOPLE_ONLY.contains(this) ? NO : grantTo(role);
    }

    /** A role's column, which the app uses to decide what to show. */
    public static Map<Capability, Grant> grantsTo(Role role) {
        var grants = new EnumMap<Capability, Grant>(Capability.class);
        for (var capability : values()) {
            grants.put(capability, capability.grantTo(role));
        }
        return grants;
    }
}
