package flux.sales.reports;

import static java.util.Objects.requireNonNullElse;

import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.platform.http.Page;
import flux.platform.http.Paging;
import flux.protocol.access.Capability;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/locations/{locationId}/unlisted-goods")
public class UnlistedGoodsRoutes {
    private static final String STILL_MISSING = """
            select * from (%s) goods
            where (barcode is not null or not ?)
              and not exists (select from items where location_id = :branch and not archived
                              and goods.barcode is null and lower(items.name) = lower(goods.name))
            order by times desc, last_sold_at desc, known_by
            """.formatted(UnlistedGoods.ROWS);

    private final Access access;

    UnlistedGoodsRoutes(Access access) {
        this.access = access;
    }

    @GET
    @Needs(
            value = Capability.MANAGE_ITEMS,
            to = "List what was sold in the last 90 days and is not in the catalogue, commonest first")
    public Page<UnlistedGoods> list(
            @RestPath UUID locationId, @RestQuery @Nullable Boolean withBarcode, @BeanParam Paging paging) {
        var sql = STILL_MISSING + paging.byPosition();
        var goods = access.inBranch(
                locationId,
                transaction -> transaction.list(UnlistedGoods.class, sql, requireNonNullElse(withBarcode, false)));
        return paging.page(goods).map(UnlistedGoods::withBarcodeAsPrinted);
    }
}
