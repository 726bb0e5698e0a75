package flux.imports.deliveries;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flux.platform.Problem;
import flux.protocol.money.Money;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryFileTest {
    /** Screws at 4.00 a hundred less 1.00, and two crates that went back. */
    private static final String UBL = """
            <Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:b="urn:b">
              <b:ID>R-7</b:ID><DueDate>2027-01-31</DueDate><InvoiceTypeCode>380</InvoiceTypeCode>
              <DocumentCurrencyCode>EUR</DocumentCurrencyCode>
              <AllowanceCharge><ChargeIndicator>true</ChargeIndicator><Amount>5.00</Amount></AllowanceCharge>
              <AllowanceCharge><ChargeIndicator>false</ChargeIndicator><Amount>2.00</Amount></AllowanceCharge>
              <TaxTotal><TaxAmount currencyID="GBP">3.00</TaxAmount></TaxTotal>
              <TaxTotal><TaxAmount currencyID="EUR">3.80</TaxAmount></TaxTotal>
              <LegalMonetaryTotal><TaxExclusiveAmount>19.00</TaxExclusiveAmount></LegalMonetaryTotal>
              <InvoiceLine>
                <InvoicedQuantity>500</InvoicedQuantity><LineExtensionAmount>19.00</LineExtensionAmount>
                <AllowanceCharge><ChargeIndicator>false</ChargeIndicator><Amount>1.00</Amount></AllowanceCharge>
                <Item><Name>Screw</Name></Item>
                <Price><PriceAmount>4.00</PriceAmount><BaseQuantity>100</BaseQuantity></Price>
              </InvoiceLine>
              <InvoiceLine>
                <InvoicedQuantity>2</InvoicedQuantity><LineExtensionAmount>-3.00</LineExtensionAmount>
                <Item><Name>Crate</Name></Item><Price><PriceAmount>-1.50</PriceAmount></Price>
              </InvoiceLine>
            </Invoice>
            """;

    private static final String CII = """
            <CrossIndustryInvoice>
              <ExchangedDocument><ID>R-8</ID><TypeCode>380</TypeCode></ExchangedDocument>
              <SupplyChainTradeTransaction>
                <IncludedSupplyChainTradeLineItem>
                  <SpecifiedTradeProduct><Name>Screw</Name></SpecifiedTradeProduct>
                  <SpecifiedLineTradeAgreement><NetPriceProductTradePrice>
                    <ChargeAmount>4.00</ChargeAmount><BasisQuantity>100</BasisQuantity>
                  </NetPriceProductTradePrice></SpecifiedLineTradeAgreement>
                  <SpecifiedLineTradeDelivery><BilledQuantity>500</BilledQuantity></SpecifiedLineTradeDelivery>
                </IncludedSupplyChainTradeLineItem>
                <ApplicableHeaderTradeSettlement><SpecifiedTradeAllowanceCharge>
                  <ChargeIndicator><Indicator>true</Indicator></ChargeIndicator><ActualAmount>5</ActualAmount>
                </SpecifiedTradeAllowanceCharge></ApplicableHeaderTradeSettlement>
              </SupplyChainTradeTransaction>
            </CrossIndustryInvoice>
            """;

    @TempDir
    Path folder;

    @Test
    void anInvoiceIsTakenAsStatedAndWorkedOutOnlyWhereItIsSilent() throws IOException {
        var expected = "R-7: 500 Screw at 0.038, -2 Crate at 1.5; 19 and tax 3.80";
        assertThat(read(UBL)).isEqualTo(expected);
        assertThat(read(UBL.getBytes(UTF_16))).isEqualTo(expected);
        assertThat(read("\n<?xml version='1.0'?>" + UBL.replaceAll("<LineExtensionAmount>.*Amount>", "")))
                .isEqualTo(expected);
        assertThat(read(CII)).isEqualTo("R-8: 500 Screw at 0.04; 25 and tax null");
    }

    @Test
    void aCreditNoteIsNeverADelivery() throws IOException {
        for (var file : List.of(
                UBL.replace("380", "381"),
                CII.replace("380", "261"),
                "<CreditNote/>",
                UBL.replace("<TaxExclusiveAmount>", "<TaxExclusiveAmount>-"),
                "Credit note 12\nName,Qty,Price\nTea,1,2",
                "Name,Qty\nTea,-1")) {
            assertThat(read(file)).as(file).isEqualTo("credit_note");
        }
    }

    @Test
    void xmlWithADtdOrWithoutEndIsRefused() throws IOException {
        var secret = Files.writeString(folder.resolve("secret"), "R-9");
        assertThat(read("<!DOCTYPE Invoice [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]>" + UBL.replace("R-7", "&x;")))
                .isEqualTo("xml_with_dtd");
        assertThat(read(UBL.substring(0, 300))).isEqualTo("xml_broken");
        assertThat(read("<a>".repeat(100))).isEqualTo("limit_exceeded");
        assertThat(read(UBL.replace(">500<", ">1e999999<"))).isEqualTo("bad_amount");
        assertThat(read("Name,Qty\n" + "Tea,1\n".repeat(5_001))).isEqualTo("limit_exceeded");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            Invoice no:,A-1/Name,Qty,Price/Tea,2,1.50/Total,2,/Freight,,4/VAT 20%,,1.40/Total due,,8.40 => A-1: 2 Tea at 1.5; 7 and tax 1.40
            Factura 77/Descripción;Cantidad;Precio;Dto %/Té;1.000;0,25;10 => 77: 1000 Té at 0.225; 225 and tax null
            Item,Qty,Price,Amount/Screw,500,4.00,20.00 => : 500 Screw at 0.04; 20 and tax null
            Item,Qty,Price,Total/Tea,10,1.00,12.10 => : 10 Tea at 1; 10 and tax null
            Item,Qty,Price/Tea,2,1/Total,1,3/Total,3,4 => : 2 Tea at 1, 1 Total at 3; 5 and tax null
            Item,Qty,Amount/Seed,100000,345.60 => : 100000 Seed at 0.003456; 345.6 and tax null
            Item,Qty,Price,Amount/Tea,10,2,20/Discount,10%,,2/VAT,20%,18,3.60 => : 10 Tea at 2; 18 and tax 3.60
            Item,Qty,Price,Extra/Tea,10,2,20%/VAT,,4.00,20% => : 10 Tea at 2; 20 and tax 4.00
            Item,Qty,Price/Tea,10,2/Discount,,5%/VAT,,20% => : 10 Tea at 2; 20 and tax null
            Name,Qty,Price/Tea,10%,2 => no_quantity
            Name,Qty,Price/Tea,1.000,2 => choice_needed
            Name,Qty,Price,Discount/Tea,1,20,5 => which_discount
            Name,Qty,Price/Tea,two,2 => bad_number
            Name,Qty,Price/Tea,,2 => no_quantity
            Name,Qty,Price/Tea,2,1,50 => row_shifted
            Invoice,Name,Qty/1,Tea,1/2,Rice,1 => several_invoices
            Name,Price/Tea,2 => no_delivery_columns
            %PDF-1.7 => pdf_file
            """)
    void aTableIsReadWholeOrRefusedWithItsCause(String rows, String expected) throws IOException {
        assertThat(read(rows.replace('/', '\n'))).isEqualTo(expected);
    }

    @Test
    void aWorkbooksPercentagesAreKnownByTheirFormat() throws IOException {
        var file = new ByteArrayOutputStream();
        try (var workbook = new Workbook(file, "Supplier", "1.0")) {
            var sheet = workbook.newWorksheet("Invoice");
            var titles = List.of("Name", "Qty", "Price", "Discount");
            titles.forEach(title -> sheet.value(0, titles.indexOf(title), title));
            sheet.value(1, 0, "Tea");
            sheet.value(1, 1, 10);
            sheet.value(1, 2, 2);
            sheet.value(1, 3, 0.1);
            sheet.style(1, 3).format("0%").set();
            sheet.value(2, 0, "VAT");
            sheet.value(2, 1, 0.2);
            sheet.style(2, 1).format("0%").set();
            sheet.value(2, 2, 3.6);
        }
        assertThat(read(file.toByteArray())).isEqualTo(": 10 Tea at 1.8; 18 and tax 3.6");
    }

    private String read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    private String read(byte[] bytes) throws IOException {
        try {
            var stated =
                    DeliveryFile.read(Files.write(folder.resolve("file"), bytes), new DeliveryOptions(), new Money(2));
            var lines = stated.lines().stream()
                    .map(each -> "%s %s at %s".formatted(each.quantity(), each.name(), Money.plain(each.unitCost())));
            return "%s: %s; %s and tax %s"
                    .formatted(
                            stated.invoiceNo(),
                            lines.collect(Collectors.joining(", ")),
                            Money.plain(stated.sumOfParts()),
                            stated.tax());
        } catch (Problem refusal) {
            return refusal.detail().code();
        }
    }
}
