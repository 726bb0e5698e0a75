package flux.books.history;

import flux.books.documents.Stamp;
import java.util.List;

/** Documents of one branch that reach the server together. */
public record Push(char branch, List<Stamp> stamps) {}
