package flux.accounting.accounts;

/** What the journal books to, in the order that an entry lists them. Some share a name until the Owner parts them. */
public enum LedgerAccount {
    CASH("assets:cash", "F1000"),
    CARD("assets:card payments", "F1010"),
    OTHER_PAYMENTS("assets:other payments", "F1020"),
    CASH_MOVED("assets:drawer ins and outs", "F1030"),
    BANK("assets:bank", "F1040"),
    RECEIVABLE("assets:receivable", "F1100"),
    STOCK("assets:stock", "F1200"),
    IN_TRANSIT("assets:goods on the way", "F1210"),
    BRANCHES("assets:other branches", "F1300"),
    BRANCH_CARDS("assets:other branches", "F1300"),
    PURCHASE_TAX("assets:tax on purchases", "F1400"),
    PAYABLE("liabilities:payable", "F2000"),
    TAX("liabilities:tax", "F2100"),
    GIFT_CARDS("liabilities:gift cards", "F2200"),
    VOIDED("liabilities:voided sales", "F2300"),
    OPENING("equity:opening balances", "F3000"),
    EARLIER_PURCHASES("equity:earlier purchases", "F3100"),
    SALES("income:sales", "F4000"),
    RETURNS("income:sales", "F4000"),
    DECLINED("income:declined operations", "F4100"),
    STOCK_ADDED("income:stock added", "F4200"),
    COST_OF_SALES("expenses:cost of sales", "F5000"),
    STOCK_LOSSES("expenses:stock losses", "F5100"),
    CASH_LOSSES("expenses:cash over and short", "F5200"),
    CASH_ROUNDING("expenses:cash rounding", "F5300"),
    DIFFERENCES("expenses:payment differences", "F5310"),
    POINTS("expenses:points spent", "F5400"),
    CARDS_ADJUSTED("expenses:gift card adjustments", "F5410"),
    STOCK_ROUNDING("expenses:stock rounding", "F5900");

    private final String defaultName;
    private final String defaultCode;

    /** The codes start with a letter, so that none lands by chance in an account that a shop already has. */
    LedgerAccount(String defaultName, String defaultCode) {
        this.defaultName = defaultName;
        this.defaultCode = defaultCode;
    }

    public String defaultName() {
        return defaultName;
    }

    public String defaultCode() {
        return defaultCode;
    }

    public boolean isProfitOrLoss() {
        return defaultName.startsWith("income:") || defaultName.startsWith("expenses:");
    }
}
