package flux.protocol.changes;

import java.util.UUID;

/** An invoice number that a goods receipt has used, so that a device can warn of a repeat while offline. */
public record SupplierInvoice(UUID id, UUID supplierId, String invoiceNo) {}
