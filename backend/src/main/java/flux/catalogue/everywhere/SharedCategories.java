package flux.catalogue.everywhere;

import flux.catalogue.lists.Categories;
import flux.catalogue.lists.CategoryEntity;
import flux.protocol.changes.Category;
import flux.sharing.FanOut;
import flux.sharing.lists.SharedList;
import jakarta.inject.Singleton;

@Singleton
public class SharedCategories extends SharedList<CategoryEntity, CategoryEntity.CategoryInput, Category> {
    SharedCategories(Categories rows, FanOut fanOut) {
        super(rows, fanOut, CategoryEntity.CategoryInput.class);
    }

    @Override
    public String name() {
        return "category";
    }
}
