import { Text } from "@mantine/core";
import { useStrings } from "../../../../language/strings";
import { Loaded } from "../../../kit/feedback/Loaded";
import { withFilters } from "../../../kit/filters/useFilters";
import { Named } from "../../../kit/frame/Named";
import { Card } from "../../../kit/frame/Page";
import { Row, Rows } from "../../../kit/frame/Rows";
import { USUAL_IDLE_DAYS } from "../../reports/useIdleDays";
import { dashboardStrings } from "../strings";
import { SeeMore } from "./SeeMore";
import { reportAddress, useFirstRows, type View } from "./view";

/** As the shelves stand now, with the most money first. */
export function NotSelling({ view }: { view: View }) {
  const t = useStrings(dashboardStrings);
  const { formats } = view;
  const days = USUAL_IDLE_DAYS;
  return (
    <Card
      title={t("notSelling", { days })}
      actions={<SeeMore to={reportAddress(view, "not-selling", {})}>{t("seeAll")}</SeeMore>}
    >
      <Loaded query={useFirstRows(view, "not-selling", {})}>
        {({ data, totals }) => (
          <>
            <Text size="sm" px="md" py="sm" c={data.length === 0 ? "dimmed" : undefined}>
              {data.length === 0 && t("allSelling")}
              {data.length > 0 &&
                (totals.value ? t("tiedUp", { amount: formats.money(totals.value) }) : t("tiedUpUnknown"))}
            </Text>
            <Rows>
              {data.map(({ link, locationId, cells }) => (
                <Row
                  key={`${locationId} ${link}`}
                  to={withFilters(`/office/items/${link}`, { branch: locationId })}
                  after={cells.value && formats.money(cells.value)}
                >
                  <Named
                    name={cells.item}
                    details={[
                      cells.branch,
                      t("inStock", { quantity: formats.quantity(cells.on_hand ?? "0") }),
                      cells.last_sold ? t("lastSold", { day: formats.day(cells.last_sold) }) : t("neverSold"),
                    ]}
                  />
                </Row>
              ))}
            </Rows>
          </>
        )}
      </Loaded>
    </Card>
  );
}
