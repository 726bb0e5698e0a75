package flux.sharing;

import flux.branches.Branches;
import flux.platform.db.Transaction;
import flux.platform.json.Json;
import flux.protocol.changes.Branch;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** As much of a change as one transaction applies. */
record Parcel<E extends Record>(SharedChange<E> kind, Branch origin, int position, List<E> entries) {
    static void write(Transaction origin, UUID changeId, int position, List<? extends Record> entries) {
        origin.execute("insert into parcels values (:branch, ?, ?, ?)", changeId, position, Json.toStored(entries));
    }

    /** There is none once the change has been finished or dismissed everywhere. */
    static <E extends Record> Optional<Parcel<E>> read(
            Transaction origin, SharedChange<E> kind, UUID changeId, int position) {
        var sql = "select entries from parcels where location_id = :branch and change_id = ? and position = ?";
        return origin.find(String.class, sql, changeId, position).map(json -> {
            var stored = (Object[]) Json.fromStored(json, kind.entry().arrayType());
            var entries = Stream.of(stored).map(kind.entry()::cast).toList();
            return new Parcel<>(kind, Branches.current(origin), position, entries);
        });
    }

    Parcel<E> unpacked(Transaction transaction) {
        return new Parcel<>(kind, origin, position, kind.unpack(transaction, entries));
    }

    List<Snag> refusedWhole(String code) {
        return IntStream.range(0, entries.size())
                .mapToObj(index -> new Snag(index, code, kind.nameOf(entries.get(index)), null, null))
                .toList();
    }
}
