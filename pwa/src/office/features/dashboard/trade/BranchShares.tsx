import type { Schemas } from "../../../../api/wire";
import { useStrings } from "../../../../language/strings";
import { decimal, Money } from "../../../../money/money";
import { withFilters } from "../../../kit/filters/useFilters";
import { Named } from "../../../kit/frame/Named";
import { Card } from "../../../kit/frame/Page";
import { Row, Rows } from "../../../kit/frame/Rows";
import { useOffice } from "../../../kit/session/context";
import { Comparison } from "../../reports/Headlines";
import { dashboardStrings } from "../strings";
import { isMarginUnknown } from "./margin";
import { SeeMore } from "./SeeMore";
import { ShareBar } from "./ShareBar";
import classes from "./trade.module.css";
import { periodOf, reportAddress, type View } from "./view";

const wholePercent = new Money(0);

/** Each branch's part in the total, the largest first. */
export function BranchShares({ trade, view }: { trade: Schemas["Trade"]; view: View }) {
  const t = useStrings(dashboardStrings);
  const { formats } = view;
  const closed = useOffice().branches.flatMap(({ id, active }) => (active ? [] : id));
  const total = trade.takings.net;
  const branches = trade.branches
    .filter(
      ({ locationId, points, pointsBefore }) => !closed.includes(locationId) || points.length + pointsBefore.length > 0,
    )
    .toSorted((one, other) => decimal(other.takings.net).cmp(one.takings.net));

  const detailsOf = ({ takings: { net, margin }, held }: Schemas["BranchTrade"]) => [
    decimal(total).gt(0) && t("ofTotal", { percent: formats.percent(wholePercent.proportion(net, "100", total)) }),
    margin && !isMarginUnknown(margin) && t("marginOf", { amount: formats.money(margin.margin) }),
    !!held && t("held", { count: held }),
  ];

  return (
    <Card
      title={t("byBranch")}
      actions={
        <SeeMore to={reportAddress(view, "sales-by-day", { ...periodOf(view), byBranch: "true" })}>
          {t("seeAll")}
        </SeeMore>
      }
    >
      <Rows>
        {branches.map((branch) => (
          <Row
            key={branch.locationId}
            to={withFilters("/office", { ...periodOf(view), branch: branch.locationId })}
            after={
              <span className={classes.amount}>
                <strong>{formats.money(branch.takings.net)}</strong>
                <small>
                  <Comparison
                    figure={{
                      type: "money",
                      value: branch.takings.net,
                      before: branch.takingsBefore.net,
                      better: "more",
                    }}
                    formats={formats}
                  />
                </small>
              </span>
            }
          >
            <Named name={branch.branchName} details={detailsOf(branch)} />
            <ShareBar part={branch.takings.net} whole={total} />
          </Row>
        ))}
      </Rows>
    </Card>
  );
}
