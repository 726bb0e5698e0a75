package flux.books.model;

import flux.books.documents.Document;
import flux.books.documents.Goods;
import flux.books.documents.Line;

/** An item in a branch. */
record Place(char branch, Goods goods) {
    static Place of(Document document, Line line) {
        return new Place(document.stamp().branch(), line.goods());
    }
}
