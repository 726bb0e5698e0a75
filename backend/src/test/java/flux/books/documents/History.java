package flux.books.documents;

import flux.books.documents.Document.Correction;
import flux.books.documents.Document.Receipt;
import flux.books.documents.Document.Reversal;
import flux.books.documents.Document.Sale;
import flux.books.documents.Document.Voiding;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Documents in the order that they happened. */
public record History(List<Document> documents) {
    public History {
        documents = documents.stream()
                .sorted(Comparator.comparingInt(document -> document.stamp().second()))
                .toList();
    }

    public <Kind extends Document> Stream<Kind> all(Class<Kind> kind) {
        return documents.stream().filter(kind::isInstance).map(kind::cast);
    }

    /** The documents that touch an item, in any branch. */
    public History of(Goods goods) {
        var origins = documents.stream()
                .filter(document -> document.lines().stream().anyMatch(line -> line.goods() == goods))
                .map(Document::origin)
                .collect(Collectors.toSet());
        return new History(documents.stream()
                .filter(document -> origins.contains(document.origin()))
                .toList());
    }

    /** As if it had been right from the start: a reversed receipt never came, and a corrected one was never wrong. */
    public History mended() {
        var standing = new LinkedHashMap<Stamp, Document>();
        for (var document : documents) {
            if (document instanceof Reversal) {
                standing.remove(document.origin());
            } else if (document instanceof Correction correction) {
                standing.computeIfPresent(
                        correction.origin(),
                        (stamp, receipt) -> ((Receipt) receipt).withCost(correction.index(), correction.unitCost()));
            } else {
                standing.put(document.stamp(), document);
            }
        }
        return new History(List.copyOf(standing.values()));
    }

    public boolean isVoided(Sale sale) {
        return all(Voiding.class).anyMatch(voiding -> voiding.origin().equals(sale.stamp()));
    }

    public Sale saleOf(Voiding voiding) {
        return all(Sale.class)
                .filter(sale -> sale.stamp().equals(voiding.origin()))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public String toString() {
        return documents.stream().map(Document::toString).collect(Collectors.joining("\n"));
    }
}
