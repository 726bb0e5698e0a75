import { Text } from "@mantine/core";
import { useStrings } from "../../../../language/strings";
import { Loaded } from "../../../kit/feedback/Loaded";
import { Card } from "../../../kit/frame/Page";
import { Row, Rows } from "../../../kit/frame/Rows";
import { refreshOver } from "../dashboardQuery";
import { dashboardStrings } from "../strings";
import { SeeMore } from "./SeeMore";
import { ShareBar } from "./ShareBar";
import { periodOf, reportAddress, useFirstRows, type View } from "./view";

export function BestSellers({ view }: { view: View }) {
  const t = useStrings(dashboardStrings);
  const { formats } = view;
  const period = periodOf(view);
  const addressOf = (itemId: string | undefined, name: string) =>
    itemId && !view.isWhole
      ? reportAddress(view, "lines-sold", { ...period, itemId })
      : reportAddress(view, "sales-by-item", { ...period, q: name, byBranch: view.isWhole ? "true" : "" });
  return (
    <Card
      title={t("bestSellers")}
      actions={<SeeMore to={reportAddress(view, "sales-by-item", period)}>{t("seeAll")}</SeeMore>}
    >
      <Loaded query={useFirstRows(view, "sales-by-item", view.days, refreshOver(view.days))}>
        {({ data }) =>
          data.length === 0 ? (
            <Text size="sm" c="dimmed" p="md">
              {t("noSales")}
            </Text>
          ) : (
            <Rows>
              {data.map(({ link, cells: { item = "", sku, quantity = "0", net = "0" } }) => (
                <Row
                  key={`${link} ${sku} ${item}`}
                  to={addressOf(link, item)}
                  after={
                    <Text span inherit miw={72} ta="end">
                      {formats.money(net)}
                    </Text>
                  }
                >
                  {item}{" "}
                  <Text span inherit c="dimmed">
                    × {formats.quantity(quantity)}
                  </Text>
                  <ShareBar part={net} whole={data[0]?.cells.net ?? net} />
                </Row>
              ))}
            </Rows>
          )
        }
      </Loaded>
    </Card>
  );
}
