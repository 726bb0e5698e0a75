package flux.imports.rows;

import static java.util.Objects.requireNonNullElse;

import flux.branches.ContactDetails;
import flux.customers.CustomerEntity;
import flux.imports.columns.Mapping;
import flux.imports.files.FileRow;
import flux.imports.words.Codes;
import flux.imports.words.ImportField;
import flux.imports.words.Remark;
import flux.protocol.Limits;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one row says about a customer or a supplier. Whatever it leaves empty stays as it is on one that exists. */
public record ContactLine(
        String name,
        String phone,
        String email,
        String address,
        @Nullable BigDecimal creditLimit,
        @Nullable Boolean noCreditLimit,
        @Nullable BigDecimal creditDays,
        @Nullable BigDecimal balance,
        String customerGroup,
        String exemptFrom,
        @Nullable String memberCode) {

    /** Nothing, for a row that has been tallied as left out. One who is no longer in use is kept only for a balance. */
    public static Optional<ContactLine> read(FileRow row, Mapping mapping, Tally tally, Money money) {
        var values = new RowValues(row, mapping, tally);
        var fullName = values.cell(ImportField.NAME).text() + " "
                + values.cell(ImportField.SURNAME).text();
        var name = values.fitted(fullName.strip(), ImportField.NAME, Limits.NAME_LENGTH);
        if (name == null) {
            tally.leaveOut(row, Remark.NO_NAME);
            return Optional.empty();
        }
        var balance = values.signedNumber(ImportField.BALANCE, money.digits());
        if (requireNonNullElse(values.isRetired(), false) && (balance == null || balance.signum() == 0)) {
            tally.leaveOut(row, Remark.NOT_IN_USE);
            return Optional.empty();
        }
        return Optional.of(new ContactLine(
                name,
                ContactDetails.orEmpty(phone(values)),
                ContactDetails.orEmpty(values.text(ImportField.EMAIL, Limits.NAME_LENGTH)),
                ContactDetails.orEmpty(values.text(ImportField.ADDRESS, Limits.NOTE_LENGTH)),
                values.number(ImportField.CREDIT_LIMIT, money.digits()),
                values.flag(ImportField.NO_CREDIT_LIMIT),
                values.number(ImportField.CREDIT_DAYS, 0),
                balance,
                Tally.cut(mapping.textUnder("customer_group", row), Limits.NAME_LENGTH),
                mapping.textUnder("exempt_from", row),
                memberCode(row, mapping, tally)));
    }

    /** The taxes that the row names, or else the {@code stored} ones, whose names may have a semicolon in them. */
    public @Nullable List<String> exemptions(@Nullable List<String> stored) {
        var named = Stream.of(exemptFrom.split(";", -1))
                .map(name -> Tally.cut(name.strip(), Limits.NAME_LENGTH))
                .filter(name -> !name.isEmpty())
                .distinct()
                .limit(CustomerEntity.MOST_EXEMPTIONS)
                .toList();
        return named.isEmpty() || (stored != null && exemptFrom.equals(String.join("; ", stored))) ? stored : named;
    }

    private static @Nullable String memberCode(FileRow row, Mapping mapping, Tally tally) {
        var cell = mapping.cellUnder("member_code", row);
        if (Codes.mayHaveLostDigits(cell) || Codes.code(cell).length() > Limits.CODE_LENGTH) {
            tally.warn(row, Remark.MEMBER_CODE_UNFIT, Tally.cut(cell.text(), Limits.CODE_LENGTH));
            return null;
        }
        return CustomerEntity.memberCodeOf(Codes.code(cell));
    }

    private static @Nullable String phone(RowValues values) {
        var cell = values.cell(ImportField.PHONE);
        return Codes.isDamaged(cell)
                ? values.unusable(ImportField.PHONE, Remark.LOST_DIGITS)
                : values.fitted(Codes.code(cell), ImportField.PHONE, Limits.CODE_LENGTH);
    }
}
