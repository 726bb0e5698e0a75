package flux.reports;

/** How an area names what one of the {@link ReportFilters} points at. The query takes the id, and gives the name. */
public record FilterName(String filter, String query) {}
