package flux.imports.deliveries;

import java.util.List;

/** Where one of EN 16931's two syntaxes keeps each thing that a delivery needs. */
record Syntax(HeadPaths head, TotalPaths totals, LinePaths line, AdjustmentPaths adjustment) {
    record HeadPaths(String number, String type, String currency, String dueOn, List<String> sellerNames) {}

    record TotalPaths(String adjustments, String net, String tax) {}

    record LinePaths(
            String each,
            String name,
            String code,
            String barcode,
            String ownCode,
            String quantity,
            String amount,
            String price,
            String baseQuantity,
            String adjustments) {}

    /** An allowance or a charge. */
    record AdjustmentPaths(String isCharge, String amount) {}

    private static final String TRADE = "SupplyChainTradeTransaction/";
    private static final String SETTLEMENT = TRADE + "ApplicableHeaderTradeSettlement/";
    private static final String SELLER = TRADE + "ApplicableHeaderTradeAgreement/SellerTradeParty/";

    static final Syntax UBL = new Syntax(
            new HeadPaths(
                    "ID",
                    "InvoiceTypeCode",
                    "DocumentCurrencyCode",
                    "DueDate",
                    List.of(
                            "AccountingSupplierParty/Party/PartyLegalEntity/RegistrationName",
                            "AccountingSupplierParty/Party/PartyName/Name")),
            new TotalPaths("AllowanceCharge", "LegalMonetaryTotal/TaxExclusiveAmount", "TaxTotal/TaxAmount"),
            new LinePaths(
                    "InvoiceLine",
                    "Item/Name",
                    "Item/SellersItemIdentification/ID",
                    "Item/StandardItemIdentification/ID",
                    "Item/BuyersItemIdentification/ID",
                    "InvoicedQuantity",
                    "LineExtensionAmount",
                    "Price/PriceAmount",
                    "Price/BaseQuantity",
                    "AllowanceCharge"),
            new AdjustmentPaths("ChargeIndicator", "Amount"));

    static final Syntax CII = new Syntax(
            new HeadPaths(
                    "ExchangedDocument/ID",
                    "ExchangedDocument/TypeCode",
                    SETTLEMENT + "InvoiceCurrencyCode",
                    SETTLEMENT + "SpecifiedTradePaymentTerms/DueDateDateTime/DateTimeString",
                    List.of(SELLER + "Name", SELLER + "SpecifiedLegalOrganization/TradingBusinessName")),
            new TotalPaths(
                    SETTLEMENT + "SpecifiedTradeAllowanceCharge",
                    SETTLEMENT + "SpecifiedTradeSettlementHeaderMonetarySummation/TaxBasisTotalAmount",
                    SETTLEMENT + "SpecifiedTradeSettlementHeaderMonetarySummation/TaxTotalAmount"),
            new LinePaths(
                    TRADE + "IncludedSupplyChainTradeLineItem",
                    "SpecifiedTradeProduct/Name",
                    "SpecifiedTradeProduct/SellerAssignedID",
                    "SpecifiedTradeProduct/GlobalID",
                    "SpecifiedTradeProduct/BuyerAssignedID",
                    "SpecifiedLineTradeDelivery/BilledQuantity",
                    "SpecifiedLineTradeSettlement/SpecifiedTradeSettlementLineMonetarySummation/LineTotalAmount",
                    "SpecifiedLineTradeAgreement/NetPriceProductTradePrice/ChargeAmount",
                    "SpecifiedLineTradeAgreement/NetPriceProductTradePrice/BasisQuantity",
                    "SpecifiedLineTradeSettlement/SpecifiedTradeAllowanceCharge"),
            new AdjustmentPaths("ChargeIndicator/Indicator", "ActualAmount"));
}
