package flux.imports.deliveries;

import static java.util.Objects.requireNonNullElse;

import flux.imports.words.Remark;
import flux.protocol.money.Money;
import java.io.IOException;
import java.nio.file.Path;

/** Tells what kind of file a supplier has sent, and reads it. */
final class DeliveryFile {
    private DeliveryFile() {}

    static StatedDelivery read(Path file, DeliveryOptions options, Money money) throws IOException {
        var start = XmlFile.startOf(file);
        if (start.startsWith("%PDF")) {
            throw options.refusal(Remark.PDF_FILE);
        }
        var stated = XmlFile.beginsWith(start)
                ? EInvoice.read(XmlFile.read(file, options), options)
                : DeliveryTable.read(file, options, money);
        if (stated.lines().isEmpty()) {
            throw options.refusal(Remark.NO_LINES);
        }
        // Some credit notes call themselves invoices, and only their signs tell.
        if (requireNonNullElse(stated.net(), stated.sumOfParts()).signum() < 0
                || stated.lines().stream().allMatch(line -> line.quantity().signum() < 0)) {
            throw options.refusal(Remark.CREDIT_NOTE);
        }
        return stated;
    }
}
