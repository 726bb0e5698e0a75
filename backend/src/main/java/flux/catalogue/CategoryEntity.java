package flux.catalogue;

import flux.branches.MasterEntity;
import flux.platform.NameKey;
import flux.protocol.Require;
import flux.protocol.changes.Category;
import flux.protocol.money.Money;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "categories")
public class CategoryEntity extends MasterEntity<CategoryEntity.CategoryInput, Category> {
    public record CategoryInput(String name, @Nullable Boolean archived) {
        public CategoryInput {
            Require.name("name", name);
        }
    }

    String nameKey;

    @Override
    protected void fill(CategoryInput input, Money money) {
        label(input.name(), input.archived());
        nameKey = NameKey.of(name);
    }

    @Override
    public Category view() {
        return new Category(id, name, archived);
    }
}
