package flux.imports.deliveries;

import static java.math.BigDecimal.ZERO;

import flux.imports.rows.Tally;
import flux.imports.words.Remark;
import flux.protocol.Limits;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An invoice under EN 16931. Its amounts are taken as stated, and worked out only where one is missing. */
record EInvoice(Element root, Syntax syntax, DeliveryOptions options) {
    /** The codes of UNTDID 1001 that stand for a credit note of some kind. */
    private static final Set<String> CREDIT_NOTES =
            Set.of("81", "83", "261", "262", "296", "308", "381", "396", "420", "458", "502", "503", "532");

    private static final String CORRECTED_INVOICE = "384";
    private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]{1,15}(\\.[0-9]{0,20})?|\\.[0-9]{1,20})");
    private static final Pattern DAY = Pattern.compile("20[0-9]{2}([-/.]?)[0-9]{2}\\1[0-9]{2}");
    private static final Money AMOUNT = new Money(2);

    static StatedDelivery read(Element root, DeliveryOptions options) {
        var syntax =
                switch (root.name()) {
                    case "Invoice" -> Syntax.UBL;
                    case "CrossIndustryInvoice" -> Syntax.CII;
                    case "CreditNote", "SelfBilledCreditNote" -> throw options.refusal(Remark.CREDIT_NOTE);
                    default -> throw options.refusal(Remark.NOT_AN_INVOICE);
                };
        return new EInvoice(root, syntax, options).delivery();
    }

    private StatedDelivery delivery() {
        var head = syntax.head();
        var type = root.text(head.type());
        if (CREDIT_NOTES.contains(type)) {
            throw options.refusal(Remark.CREDIT_NOTE);
        }
        var lines = root.all(syntax.line().each());
        DeliveryOptions.requireRoomFor(lines.size());
        var currency = root.text(head.currency());
        // The tax may be given a second time, in the currency that the seller accounts in.
        var tax = root.all(syntax.totals().tax()).stream()
                .filter(total -> total.currency() == null || total.currency().equals(currency))
                .findFirst()
                .flatMap(this::decimal);
        return new StatedDelivery(
                root.text(head.number()),
                root.texts(head.sellerNames().toArray(String[]::new)),
                currency,
                day(root.text(head.dueOn())),
                lines.stream().map(this::line).toList(),
                sum(root.all(syntax.totals().adjustments()), true),
                sum(root.all(syntax.totals().adjustments()), false),
                decimal(root, syntax.totals().net()).orElse(null),
                tax.orElse(null),
                type.equals(CORRECTED_INVOICE) ? List.of(options.warning(Remark.CORRECTS_ANOTHER)) : List.of());
    }

    private StatedLine line(Element line) {
        var paths = syntax.line();
        var name = line.text(paths.name());
        var quantity = decimal(line, paths.quantity()).orElseThrow(() -> options.refusal(Remark.NO_QUANTITY, name));
        var amount = decimal(line, paths.amount()).or(() -> workedOut(line, quantity));
        return new StatedLine(
                name,
                quantity,
                amount.orElse(null),
                line.text(paths.code()),
                line.text(paths.barcode()),
                line.text(paths.ownCode()),
                "",
                null);
    }

    private Optional<BigDecimal> workedOut(Element line, BigDecimal quantity) {
        var paths = syntax.line();
        var base = decimal(line, paths.baseQuantity())
                .filter(units -> units.signum() > 0)
                .orElse(BigDecimal.ONE);
        var adjustments = line.all(paths.adjustments());
        return decimal(line, paths.price())
                .map(price -> AMOUNT.proportion(price, quantity, base)
                        .add(sum(adjustments, true))
                        .subtract(sum(adjustments, false)));
    }

    private BigDecimal sum(List<Element> adjustments, boolean ofCharges) {
        var paths = syntax.adjustment();
        var chosen = adjustments.stream()
                .filter(each -> Set.of("true", "1").contains(each.text(paths.isCharge())) == ofCharges);
        return Money.sum(chosen.toList(), each -> decimal(each, paths.amount()).orElse(ZERO));
    }

    private Optional<BigDecimal> decimal(Element parent, String path) {
        return parent.all(path).stream().findFirst().flatMap(this::decimal);
    }

    private Optional<BigDecimal> decimal(Element element) {
        var text = element.ownText();
        if (!text.isEmpty() && !DECIMAL.matcher(text).matches()) {
            throw options.refusal(Remark.BAD_AMOUNT, Tally.cut(text, Limits.CODE_LENGTH), element.name());
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(new BigDecimal(text));
    }

    /** A date with its year first, which is the only kind that cannot be misread. */
    static @Nullable LocalDate day(String text) {
        var day = DAY.matcher(text);
        try {
            return day.lookingAt()
                    ? LocalDate.parse(day.group().replaceAll("[-/.]", ""), DateTimeFormatter.BASIC_ISO_DATE)
                    : null;
        } catch (DateTimeParseException noSuchDay) {
            return null;
        }
    }
}
