package flux.protocol.changes;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** With {@code noCreditLimit}, the {@code creditLimit} does not count. Open invoices come oldest first. Offers can be for a {@code customerGroup}, and {@code exemptFrom} names taxes. {@code memberCode} is the barcode of their member card, in capitals. From {@code erasedAt}, no device may keep their name or contacts. */
public record Customer(
        UUID id,
        String name,
        String phone,
        String email,
        String address,
        BigDecimal creditLimit,
        boolean noCreditLimit,
        int creditDays,
        BigDecimal balance,
        List<OpenInvoice> openInvoices,
        boolean archived,
        @Nullable String customerGroup,
        @Nullable List<String> exemptFrom,
        @Nullable String memberCode,
        @Nullable Instant erasedAt) {

    public Customer(
            UUID id,
            String name,
            String phone,
            String email,
            String address,
            BigDecimal creditLimit,
            boolean noCreditLimit,
            int creditDays,
            BigDecimal balance,
            List<OpenInvoice> openInvoices,
            boolean archived) {
        this(
                id,
                name,
                phone,
                email,
                address,
                creditLimit,
                noCreditLimit,
                creditDays,
                balance,
                openInvoices,
                archived,
                null,
                null,
                null,
                null);
    }

    public record OpenInvoice(UUID id, String number, LocalDate issuedOn, LocalDate dueOn, BigDecimal owed) {}
}
