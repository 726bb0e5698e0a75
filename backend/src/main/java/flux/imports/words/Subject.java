package flux.imports.words;

import java.util.Set;

/** What a file lists. */
public enum Subject {
    ITEM,
    CUSTOMER,
    SUPPLIER;

    public Set<ImportField> fields() {
        return switch (this) {
            case ITEM -> ImportField.OF_ITEMS;
            case CUSTOMER -> ImportField.OF_CUSTOMERS;
            case SUPPLIER -> ImportField.OF_SUPPLIERS;
        };
    }
}
