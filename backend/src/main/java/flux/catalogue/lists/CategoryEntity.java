package flux.catalogue.lists;

import flux.branches.MasterEntity;
import flux.platform.NameKey;
import flux.platform.json.TextValues;
import flux.protocol.Require;
import flux.protocol.changes.Category;
import flux.protocol.money.Money;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "categories")
public class CategoryEntity extends MasterEntity<CategoryEntity.CategoryInput, Category> {
    public record CategoryInput(String name, @Nullable Boolean archived, Category.@Nullable TileColour colour) {
        public CategoryInput {
            Require.name("name", name);
        }
    }

    String nameKey;

    @Nullable
    String colour;

    @Override
    protected void fill(CategoryInput input, Money money) {
        label(input.name(), input.archived());
        nameKey = NameKey.of(name);
        colour = input.colour() == null ? null : TextValues.nameOf(input.colour());
    }

    @Override
    public Category view() {
        return new Category(
                id,
                name,
                archived,
                colour == null ? null : TextValues.parse("colour", colour, Category.TileColour.class));
    }
}
