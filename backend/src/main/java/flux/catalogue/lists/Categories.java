package flux.catalogue.lists;

import flux.branches.MasterList;
import flux.platform.db.Transaction;
import flux.protocol.changes.Category;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class Categories extends MasterList<CategoryEntity, CategoryEntity.CategoryInput, Category> {
    @Override
    protected String thing() {
        return "category";
    }

    @Override
    protected CategoryEntity blank() {
        return new CategoryEntity();
    }

    @Override
    protected void check(Transaction transaction, CategoryEntity row) {
        requireOwnName(transaction, "categories", row);
    }
}
