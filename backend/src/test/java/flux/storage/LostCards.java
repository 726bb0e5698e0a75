package flux.storage;

import static flux.harness.Operations.operation;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Device;
import flux.harness.GiftCard;
import flux.harness.Operations.Draft;
import flux.harness.Server;
import flux.harness.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gift cards that a restore loses. Each is sold at home for 50.00, topped up by 5.00 and spent for 10.00 away, replaced at home,
 * and spent again away. Those five come back in every order, one order for each card.
 */
final class LostCards {
    private record Step(Shop shop, Draft operation) {}

    private static final int STEPS = 5;
    private static final int ORDERS = 120;

    private final Shop home;
    private final Shop away;
    private final JsonNode item;
    private final List<String> replacementIds = new ArrayList<>();
    private final List<List<Step>> stories = new ArrayList<>();

    /** Before the backup. */
    LostCards(Server server) {
        home = new Shop(server);
        away = new Shop(server);
        item = away.item("10.00");
    }

    /** After the backup. */
    void trade() {
        for (int order = 0; order < ORDERS; order++) {
            var card = new GiftCard();
            var replacement = new GiftCard();
            replacementIds.add(replacement.id());
            stories.add(List.of(
                    new Step(home, card.sold("50.00")),
                    new Step(away, card.sold("5.00")),
                    new Step(away, card.buying(item)),
                    new Step(
                            home,
                            operation(
                                    "card.stop",
                                    "cardId",
                                    card.id(),
                                    "reason",
                                    "Lost",
                                    "replacement",
                                    replacement.code())),
                    new Step(away, replacement.buying(item))));
        }
        send(stories);
    }

    /** After the restore. */
    void assertAllComeBack() {
        send(IntStream.range(0, ORDERS)
                .mapToObj(order -> inOrder(order, stories.get(order)))
                .toList());

        var cards = new Device(home.owner.api, home.path, home.owner.id).pull("card");
        assertThat(cards).extracting(card -> card.get("balance").asText()).containsOnly("35.00");
        assertThat(cards)
                .extracting(card -> card.get("id").asText())
                .containsExactlyInAnyOrderElementsOf(replacementIds);
    }

    /** Sends every story's first step, then every second, and keeps the seals. */
    private void send(List<List<Step>> told) {
        for (int turn = 0; turn < STEPS; turn++) {
            for (var shop : List.of(home, away)) {
                var operations = new ArrayList<Draft>();
                for (var story : told) {
                    if (story.get(turn).shop() == shop) {
                        operations.add(story.get(turn).operation());
                    }
                }
                var results = shop.owner.results(operations.toArray(Draft[]::new));
                assertThat(results).allMatch(result -> Device.verdict(result).equals("applied"));
                IntStream.range(0, results.size())
                        .forEach(index -> operations
                                .get(index)
                                .enveloped("seal", results.get(index).get("seal")));
            }
        }
    }

    private static List<Step> inOrder(int order, List<Step> steps) {
        var left = new ArrayList<>(steps);
        var chosen = new ArrayList<Step>();
        for (int rest = order; !left.isEmpty(); rest /= left.size() + 1) {
            chosen.add(left.remove(rest % left.size()));
        }
        return chosen;
    }
}
