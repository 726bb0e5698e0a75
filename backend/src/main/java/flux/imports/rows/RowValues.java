package flux.imports.rows;

import flux.imports.columns.Mapping;
import flux.imports.columns.StatusColumn;
import flux.imports.files.Cell;
import flux.imports.files.FileRow;
import flux.imports.files.Numbers;
import flux.imports.words.HeaderWords;
import flux.imports.words.ImportField;
import flux.imports.words.Remark;
import flux.protocol.Limits;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One row's cells by field. A cell that cannot be read is reported, and then counts as empty. */
record RowValues(FileRow row, Mapping mapping, Tally tally) {
    Cell cell(ImportField field) {
        return mapping.cell(row, field);
    }

    @Nullable
    String text(ImportField field, int longest) {
        return fitted(cell(field).text(), field, longest);
    }

    @Nullable
    String fitted(String text, ImportField field, int longest) {
        if (new Cell(text, false).isGarbled()) {
            tally.warn(row, Remark.GARBLED, field);
        }
        if (text.length() > longest) {
            tally.warn(row, Remark.CUT, field, longest);
        }
        return text.isEmpty() ? null : Tally.cut(text, longest);
    }

    /** Nothing, if the row leaves its status unsaid. */
    @Nullable
    Boolean isRetired() {
        var status = mapping.status();
        if (status == null || status.column().in(row).isEmpty()) {
            return null;
        }
        var cell = status.column().in(row);
        if (!StatusColumn.isUnderstood(cell)) {
            tally.warn(row, Remark.UNKNOWN_STATUS, Tally.cut(cell.text(), Limits.CODE_LENGTH));
        }
        return status.retires(cell);
    }

    @Nullable
    Boolean flag(ImportField field) {
        var text = cell(field).text();
        if (text.isEmpty() || HeaderWords.is("yes", text) || HeaderWords.is("no", text)) {
            return text.isEmpty() ? null : HeaderWords.is("yes", text);
        }
        return unusable(field, Remark.NOT_YES_OR_NO);
    }

    @Nullable
    BigDecimal signedNumber(ImportField field, int places) {
        var cell = cell(field);
        if (cell.isEmpty()) {
            return null;
        }
        if (mapping.marks().isInDoubt(field) && Numbers.isAmbiguous(cell)) {
            return unusable(field, Remark.EITHER_MARK);
        }
        var number = Numbers.read(cell, mapping.marks().of(field)).orElse(null);
        if (number == null || number.precision() - number.scale() > Limits.WHOLE_DIGITS - 3) {
            return unusable(field, number == null ? Remark.NOT_A_NUMBER : Remark.TOO_LARGE);
        }
        return number.scale() > places ? new Money(places).round(number) : number;
    }

    @Nullable
    BigDecimal number(ImportField field, int places) {
        var number = signedNumber(field, places);
        return number != null && number.signum() < 0 ? unusable(field, Remark.NEGATIVE) : number;
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // It only ever returns null.
    <T> @Nullable T unusable(ImportField field, Remark why) {
        tally.warn(row, why, field, Tally.cut(cell(field).text(), Limits.CODE_LENGTH));
        return null;
    }
}
