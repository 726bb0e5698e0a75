package flux.imports;

import flux.audit.AuditLog;
import flux.branches.Branches;
import flux.catalogue.everywhere.SharedItems;
import flux.customers.SharedCustomers;
import flux.imports.columns.ImportOptions;
import flux.imports.columns.Mapping;
import flux.imports.columns.Survey;
import flux.imports.files.Uploads;
import flux.imports.rows.CardLines;
import flux.imports.rows.ItemLines;
import flux.imports.rows.Layout;
import flux.imports.rows.Tally;
import flux.imports.words.Subject;
import flux.imports.writing.CardImporter;
import flux.imports.writing.ContactImporter;
import flux.imports.writing.Importer;
import flux.imports.writing.ItemImporter;
import flux.inventory.buying.SharedSuppliers;
import flux.platform.Problem;
import flux.platform.db.Transaction;
import flux.platform.http.Access;
import flux.platform.json.TextValues;
import flux.sharing.FanOut;
import flux.sharing.Outgoing;
import flux.sync.push.Pusher;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;

/** Runs an import: keeps the file aside, surveys it, and takes its rows in one transaction. */
@Singleton
class Imports {
    private final Access access;
    private final Pusher pusher;
    private final FanOut fanOut;
    private final SharedItems items;
    private final SharedCustomers customers;
    private final SharedSuppliers suppliers;
    private final Uploads uploads;

    Imports(
            Access access,
            Pusher pusher,
            FanOut fanOut,
            SharedItems items,
            SharedCustomers customers,
            SharedSuppliers suppliers,
            Uploads uploads) {
        this.uploads = uploads;
        this.access = access;
        this.pusher = pusher;
        this.fanOut = fanOut;
        this.items = items;
        this.customers = customers;
        this.suppliers = suppliers;
    }

    ImportPreview preview(UUID locationId, Subject subject, ImportOptions options, InputStream body)
            throws IOException {
        var branch = access.inBranch(locationId, Branches::current);
        return surveyed(
                subject,
                options,
                body,
                (survey, mapping) -> ImportPreview.of(survey, mapping, subject, options, branch));
    }

    ImportAnswer run(UUID locationId, Subject subject, ImportOptions options, InputStream body) throws IOException {
        access.inBranch(locationId, Branches::current);
        FanOut.requireLeave(access.user(), options.reach());
        return surveyed(subject, options, body, (survey, mapping) -> {
            if (!mapping.questions().isEmpty()) {
                var question = mapping.questions().get(0);
                var detail = question.message() + " Choose with " + question.parameter() + "=, one of: "
                        + String.join(", ", question.choices()) + ".";
                throw new Problem(422, "choice_needed", detail)
                        .at(question.parameter())
                        .offering(question.choices());
            }
            return fanOut.from(access.user(), locationId, options.reach(), (transaction, outgoing) -> {
                if (options.isDryRun()) {
                    transaction.abandon();
                }
                return load(transaction, outgoing, subject, options, survey, mapping);
            });
        });
    }

    private ImportAnswer load(
            Transaction transaction,
            Outgoing outgoing,
            Subject subject,
            ImportOptions options,
            Survey survey,
            Mapping mapping) {
        var tally = new Tally(options.language(), row -> ImportPreview.cellsOf(row, subject, mapping));
        var job = new Importer.Job(
                transaction, access.user(), Branches.lockForChange(transaction), pusher, outgoing, mapping, tally);
        var layout = new Layout(survey, mapping, tally);
        Importer importer =
                switch (subject) {
                    case ITEM ->
                        new ItemImporter(
                                job,
                                new ItemLines(survey, mapping, layout, tally, options.wantsOpeningStock()),
                                options.defaultTaxRate(),
                                items);
                    case CUSTOMER -> new ContactImporter(job, subject, customers);
                    case SUPPLIER -> new ContactImporter(job, subject, suppliers);
                    case CARD ->
                        new CardImporter(
                                job,
                                new CardLines(
                                        survey, mapping, tally, job.branch().money()));
                };
        survey.forEachRow(row -> {
            if (layout.isEntry(row)) {
                importer.take(row);
            }
        });
        importer.finish();
        var answer = ImportAnswer.of(survey, mapping, tally, job.branch());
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

    private <T> T surveyed(
            Subject subject, ImportOptions options, InputStream body, BiFunction<Survey, Mapping, T> work)
            throws IOException {
        return uploads.take(body, file -> {
            var survey = new Survey(file, subject, options);
            return work.apply(survey, new Mapping(survey, options));
        });
    }
}
