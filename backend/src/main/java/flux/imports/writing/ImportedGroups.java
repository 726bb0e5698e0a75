package flux.imports.writing;

import flux.catalogue.TaxGroupRows;
import flux.imports.rows.ItemLine;
import flux.imports.rows.TaxText;
import flux.imports.words.Remark;
import flux.platform.Ids;
import flux.platform.NameKey;
import flux.protocol.changes.TaxGroup;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the tax group that a row names, or makes it from the row's taxes. One that exists is never changed. */
final class ImportedGroups {
    private final Importer.Job job;
    private final Map<String, Optional<TaxGroup>> byName = new HashMap<>();

    ImportedGroups(Importer.Job job) {
        this.job = job;
    }

    Optional<TaxGroup> of(ItemLine line) {
        var name = line.taxGroup();
        return name == null
                ? Optional.empty()
                : byName.computeIfAbsent(NameKey.of(name), key -> findOrMake(line, name));
    }

    /** Whatever there is to say of a group is said at its first row. */
    private Optional<TaxGroup> findOrMake(ItemLine line, String name) {
        var taxes = TaxText.read(line.groupTaxes());
        var group = taxes.isEmpty()
                ? TaxGroupRows.named(job.transaction(), name)
                : Optional.of(TaxGroupRows.ensure(
                        job.transaction(),
                        job.user().person(),
                        new TaxGroup(Ids.next(), name, taxes.get(), List.of(), false)));
        if (group.isEmpty()) {
            job.tally().warn(line.row(), Remark.UNKNOWN_TAX_GROUP, name);
        } else if (taxes.isPresent() && !taxes.get().equals(group.get().taxesAt(Instant.now()))) {
            job.tally().warn(line.row(), Remark.OTHER_TAXES_KEPT, name);
        }
        return group;
    }
}
