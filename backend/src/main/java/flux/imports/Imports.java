package flux.imports;

import static java.util.Objects.requireNonNullElse;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.imports.files.Cell;
import flux.imports.files.FileRow;
import flux.imports.files.Grid;
import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.json.TextValues;
import flux.protocol.Limits;
import flux.sync.push.Pusher;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.apache.commons.io.IOUtils;

/** Runs an import: keeps the file aside, surveys it, and takes its rows in one transaction. */
@Singleton
class Imports {
    private static final int ROWS_PREVIEWED = 10;

    /** {@code columns} gives each guessed field's position, from 0. {@code source} is the encoding, or the sheet. */
    record ImportPreview(
            int rows,
            String source,
            List<String> headers,
            List<List<String>> sample,
            List<ImportField> fields,
            Map<ImportField, Integer> columns,
            List<Mapping.ImportQuestion> questions) {}

    private final Access access;
    private final Pusher pusher;

    /** An import keeps every SKU and barcode of its file in memory, so they go one at a time. */
    private final Semaphore turn = new Semaphore(1, true);

    Imports(Access access, Pusher pusher) {
        this.access = access;
        this.pusher = pusher;
    }

    ImportPreview preview(UUID locationId, Subject subject, ImportOptions options, InputStream body)
            throws IOException {
        return surveyed(
                locationId,
                subject,
                options,
                body,
                (survey, mapping) -> new ImportPreview(
                        survey.rows,
                        survey.grid.source(),
                        survey.header.texts(),
                        survey.sample.stream()
                                .limit(ROWS_PREVIEWED)
                                .map(FileRow::texts)
                                .toList(),
                        List.copyOf(subject.fields()),
                        mapping.columns,
                        mapping.questions));
    }

    Tally.ImportAnswer run(UUID locationId, Subject subject, ImportOptions options, InputStream body)
            throws IOException {
        return surveyed(locationId, subject, options, body, (survey, mapping) -> {
            if (!mapping.questions.isEmpty()) {
                var question = mapping.questions.get(0);
                var detail = question.message() + " Choose with " + question.parameter() + "=, one of: "
                        + String.join(", ", question.choices()) + ".";
                throw new Problem(422, "choice_needed", detail)
                        .at(question.parameter())
                        .offering(question.choices());
            }
            return access.inBranch(locationId, transaction -> {
                if (requireNonNullElse(options.dryRun, false)) {
                    transaction.abandon();
                }
                return load(transaction, subject, options, survey, mapping);
            });
        });
    }

    private Tally.ImportAnswer load(
            Transaction transaction, Subject subject, ImportOptions options, Survey survey, Mapping mapping) {
        var tally = new Tally(options.language());
        var job = new Importer.Job(
                transaction, access.user(), Branches.lockForChange(transaction), pusher, mapping, tally);
        var importer = subject == Subject.ITEM
                ? new ItemImporter(job, new ItemLines(survey, mapping, tally, options.wantsOpeningStock()))
                : new ContactImporter(job, subject);
        survey.forEachRow(row -> {
            if (row.cells().equals(survey.header.cells()) || isTotals(row, survey, mapping)) {
                tally.ignored++;
            } else if (survey.grid.canSpill()
                    && row.cells().stream().skip(survey.columns.size()).anyMatch(cell -> !cell.isEmpty())) {
                tally.leaveOut(row, Remark.SHIFTED);
            } else {
                importer.take(row);
            }
        });
        importer.finish();
        var answer = tally.answer(survey, mapping);
        var counts = Map.of(
                "created",
                answer.created(),
                "updated",
                answer.updated() - answer.unchanged(),
                "leftOut",
                answer.leftOut());
        AuditLog.write(
                transaction,
                AuditLog.entry(access.user().person(), TextValues.nameOf(subject) + ".import", null, "", counts));
        return answer;
    }

    /** There is a toothpaste called Total, so the word alone is not enough: the row must be at the foot and have no code. */
    private static boolean isTotals(FileRow row, Survey survey, Mapping mapping) {
        if (row.number() < survey.lastRow - 3) {
            return false;
        }
        var label =
                row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
        // Beside a label in the first column, a figure is a count or a sum and not a code.
        Predicate<Cell> isNoCode = cell -> cell.isEmpty()
                || cell.equals(label)
                || (label.equals(row.cell(0)) && cell.text().matches("[0-9.,]+"));
        return HeaderWords.is("totals", label.text())
                && isNoCode.test(mapping.cell(row, ImportField.NAME))
                && isNoCode.test(mapping.cell(row, ImportField.SKU));
    }

    private <T> T surveyed(
            UUID locationId,
            Subject subject,
            ImportOptions options,
            InputStream body,
            BiFunction<Survey, Mapping, T> work)
            throws IOException {
        access.inBranch(locationId, Branches::current);
        var file = Files.createTempFile("flux-import-", "");
        try {
            try (var out = Files.newOutputStream(file)) {
                if (IOUtils.copyLarge(body, out, 0, Limits.BYTES_PER_IMPORT + 1L) > Limits.BYTES_PER_IMPORT) {
                    throw Problem.tooLarge("An imported file may be at most 50 MB.");
                }
            }
            turn.acquireUninterruptibly();
            try {
                var survey = new Survey(Grid.of(file, options.encoding), subject, options);
                return work.apply(survey, new Mapping(survey, subject, options));
            } finally {
                turn.release();
            }
        } finally {
            Files.delete(file);
        }
    }
}
