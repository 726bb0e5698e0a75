package flux.protocol.changes;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/** With {@code noCreditLimit}, the {@code creditLimit} does not count. Open invoices come oldest first. */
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
        boolean archived) {

    public record OpenInvoice(UUID id, String number, LocalDate issuedOn, LocalDate dueOn, BigDecimal owed) {}
}
