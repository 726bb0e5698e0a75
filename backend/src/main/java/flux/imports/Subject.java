package flux.imports;

import java.util.Set;

/** What a file lists. */
enum Subject {
    ITEM,
    CUSTOMER,
    SUPPLIER;

    Set<ImportField> fields() {
        return switch (this) {
            case ITEM -> ImportField.OF_ITEMS;
            case CUSTOMER -> ImportField.OF_CUSTOMERS;
            case SUPPLIER -> ImportField.OF_SUPPLIERS;
        };
    }
}
