/**
 * A shop's money as docs/money-and-stock.md describes it, in exact fractions. It shares no code with Flux, and never
 * mends a figure: it reads the whole history in the order that it happened, and works everything out afresh.
 */
package flux.books.model;
