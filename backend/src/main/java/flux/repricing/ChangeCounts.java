package flux.repricing;

/**
 * What becomes of the selected items. Those {@code withoutPrice}, those that would go {@code belowZero}, and archived
 * ones whose SKU or barcode is now another's ({@code codeTaken}) are left as they are. Of those that are
 * {@code changed}, some end {@code belowCost}. Where a price is coming already, the change goes {@code onTopOfAnother},
 * or is {@code replacedLater}.
 */
public record ChangeCounts(
        int selected,
        int changed,
        int withoutPrice,
        int belowZero,
        int codeTaken,
        int belowCost,
        int onTopOfAnother,
        int replacedLater) {

    static ChangeCounts all(int items) {
        return new ChangeCounts(items, items, 0, 0, 0, 0, 0, 0);
    }
}
