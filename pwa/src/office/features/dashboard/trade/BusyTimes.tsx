import { addDays } from "../../../../language/businessDay";
import { useStrings } from "../../../../language/strings";
import { Loaded } from "../../../kit/feedback/Loaded";
import { Card } from "../../../kit/frame/Page";
import { useOffice } from "../../../kit/session/context";
import { Busiest } from "../../reports/hours/Busiest";
import { SmallHeatMap } from "../../reports/hours/HeatMap";
import { useWeek } from "../../reports/hours/useWeek";
import { dashboardStrings } from "../strings";
import { SeeMore } from "./SeeMore";
import { reportAddress, type View } from "./view";

const FOUR_WEEKS = 28;

/** Whatever the period, since a pattern takes weeks to show. */
export function BusyTimes({ view }: { view: View }) {
  const t = useStrings(dashboardStrings);
  const { today } = useOffice();
  const days = { from: addDays(today, 1 - FOUR_WEEKS), to: today };
  return (
    <Card
      title={t("busyTimes")}
      padded
      actions={<SeeMore to={reportAddress(view, "sales-by-hour", days)}>{t("seeAll")}</SeeMore>}
    >
      <Loaded query={useWeek(days, view.isWhole ? view.currency : undefined)}>
        {(week) => (
          <>
            <SmallHeatMap week={week} />
            <Busiest week={week} formats={view.formats} />
          </>
        )}
      </Loaded>
    </Card>
  );
}
