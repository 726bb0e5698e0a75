package flux.books;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.books.documents.Document;
import flux.books.documents.Document.ShiftOpening;
import flux.books.documents.History;
import flux.books.documents.Stamp;
import flux.books.history.Story;
import flux.harness.Device;
import flux.harness.GiftCard;
import flux.harness.Operations.Draft;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** New branches on the server, in which the Owner has booked one history. */
final class Business {
    final Calendar calendar;
    private final Map<Character, Branch> branches = new HashMap<>();
    private final Map<Stamp, Draft> operations = new HashMap<>();
    private final Map<String, GiftCard> cards = new HashMap<>();
    private final History history;

    /** The history is the story's truth or what was told. Either arrives in the story's order. */
    Business(Story story, History history, Calendar calendar) {
        this.calendar = calendar;
        this.history = history;
        story.branches().forEach(name -> branches.put(name, new Branch(name)));
        var documents = history.documents().stream().collect(Collectors.toMap(Document::stamp, Function.identity()));
        for (var push : story.pushes()) {
            var sent = push.stamps().stream()
                    .filter(documents::containsKey)
                    .map(documents::get)
                    .toList();
            if (sent.isEmpty()) {
                continue;
            }
            var drafts = sent.stream().map(this::operationOf);
            var results = branch(push.branch()).shop.owner.results(drafts.toArray(Draft[]::new));
            for (int index = 0; index < sent.size(); index++) {
                assertThat(Device.verdict(results.get(index)))
                        .as("%s: %s: %s", story, sent.get(index), results.get(index))
                        .isEqualTo("applied");
            }
        }
    }

    Branch branch(char name) {
        return requireNonNull(branches.get(name));
    }

    GiftCard cardOf(String customer) {
        return cards.computeIfAbsent(customer, name -> new GiftCard());
    }

    String idOf(Stamp stamp) {
        return requireNonNull(operations.get(stamp)).id();
    }

    String shiftOf(char branch, int day) {
        return idOf(history.all(ShiftOpening.class)
                .map(Document::stamp)
                .filter(opened -> opened.branch() == branch && opened.day() == day)
                .findFirst()
                .orElseThrow());
    }

    JsonNode report(char branch, String name, int firstDay, int lastDay) {
        var table = branch(branch)
                .read("/reports/%s?from=%s&to=%s&limit=1000"
                        .formatted(name, calendar.date(firstDay), calendar.date(lastDay)));
        assertThat(table.path("next").isTextual())
                .as("%s has a second page", name)
                .isFalse();
        return table;
    }

    /** A repeat is the very same operation. */
    private Draft operationOf(Document document) {
        return operations.computeIfAbsent(document.stamp(), unsent -> new Wire(this, document).operation());
    }
}
