import { useStrings } from "../../../../language/strings";
import { Loaded } from "../../../kit/feedback/Loaded";
import type { Days } from "../../../kit/filters/periods";
import { useFilters } from "../../../kit/filters/useFilters";
import { Card } from "../../../kit/frame/Page";
import { useTableFormats } from "../cells";
import { Busiest } from "./Busiest";
import { HeatMap } from "./HeatMap";
import { hourStrings } from "./strings";
import { useWeek } from "./useWeek";

/** The chart of "Sales by hour and weekday". */
export function AverageWeek({ days, currency }: { days: Days; currency: string }) {
  const t = useStrings(hourStrings);
  const [{ all }] = useFilters();
  const formats = useTableFormats({ currency });
  const title = t("averageWeek", { currency });
  return (
    <Card title={title} padded>
      <Loaded query={useWeek(days, all && currency)}>
        {(week) => (
          <>
            <Busiest week={week} formats={formats} />
            <HeatMap title={title} week={week} formats={formats} />
          </>
        )}
      </Loaded>
    </Card>
  );
}
