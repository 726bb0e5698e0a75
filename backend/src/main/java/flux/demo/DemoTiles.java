package flux.demo;

import flux.branches.TillSetups;
import flux.catalogue.photos.ItemPhotos;
import flux.platform.Person;
import flux.platform.db.Transaction;
import flux.protocol.changes.Category.TileColour;
import flux.protocol.changes.Item;
import flux.protocol.changes.TillSetup;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the demo's tills show: colours, variants, quick keys, and pictures of fruit. */
final class DemoTiles {
    static final Map<String, TileColour> COLOURS = Map.of(
            "Fruit and veg", TileColour.GREEN,
            "Dairy and eggs", TileColour.BLUE,
            "Meat and fish", TileColour.RED,
            "Bakery", TileColour.BROWN,
            "Snacks and sweets", TileColour.PINK,
            "Drinks", TileColour.PURPLE);

    private static final List<String> FAMILIES =
            List.of("Whole milk", "Semi-skimmed milk", "Free-range eggs", "Still water");
    private static final List<String> ALCOHOL =
            List.of("Lager", "Pale ale", "Dry cider", "House red", "House white", "Prosecco");

    private static final Map<String, DrawnFruit> PICTURES = Map.of(
            "Oranges (loose)", new DrawnFruit(0xf58a1f, 1.0),
            "Gala apples (loose)", new DrawnFruit(0xd23b32, 1.05),
            "Lemon", new DrawnFruit(0xf7d633, 1.35),
            "Lime", new DrawnFruit(0x6fb536, 1.2));

    private static final List<String> QUICK_KEYS = List.of(
            "Oranges (loose)",
            "Gala apples (loose)",
            "Lemon",
            "Lime",
            "Bananas (loose)",
            "Avocado",
            "Baguette",
            "Butter croissant",
            "Cinnamon bun",
            "Sourdough loaf",
            "Whole milk 1 l",
            "Whole milk 2 l",
            "Free-range eggs, 6",
            "Free-range eggs, 12",
            "Back bacon 300 g",
            "Chewing gum",
            "Cola 330 ml",
            "House red wine 75 cl");

    private DemoTiles() {}

    static @Nullable String familyOf(String itemName) {
        return FAMILIES.stream().filter(itemName::startsWith).findFirst().orElse(null);
    }

    static @Nullable Integer minimumAgeOf(String itemName) {
        return ALCOHOL.stream().anyMatch(itemName::startsWith) ? 18 : null;
    }

    static void arrange(Transaction transaction, Person owner, List<Item> items) {
        Function<String, UUID> idOf = name -> items.stream()
                .filter(item -> item.name().equals(name))
                .findFirst()
                .orElseThrow()
                .id();
        PICTURES.forEach((name, fruit) -> ItemPhotos.set(transaction, owner, idOf.apply(name), fruit.photo()));
        var waysToPay = TillSetups.current(transaction).waysToPay();
        TillSetups.save(
                transaction,
                owner,
                new TillSetup(waysToPay, QUICK_KEYS.stream().map(idOf).toList()));
    }
}
