import { useStrings } from "../../../language/strings";
import { Loaded } from "../../kit/feedback/Loaded";
import { Named } from "../../kit/frame/Named";
import { Card, Page } from "../../kit/frame/Page";
import { Row, Rows } from "../../kit/frame/Rows";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { useCardsInUse } from "../cards/useCardsInUse";
import classes from "./reports.module.css";
import { reportStrings } from "./strings";
import { useReports } from "./useReports";

/** The server's master lists are left out: each has a page of its own, with its own Export button. */
const GROUPS = ["sales", "accounts", "stock", "buying", "loss_prevention"] as const;

export default function ReportsPage() {
  const t = useStrings(reportStrings);
  const names = useStrings(sectionNames);
  const { sees } = useOffice();
  const reports = useReports();
  const cards = useCardsInUse();
  const isOfNoUse: Record<string, boolean> = {
    "gift-cards": !cards?.giftCards,
    "cards-between-branches": !cards?.betweenBranches,
    points: !cards?.points,
  };
  return (
    <Page title={names("reports")}>
      <Loaded query={reports}>
        {({ data }) => (
          <div className={classes.groups}>
            {GROUPS.filter((group) => data.some((report) => report.group === group)).map((group) => (
              <Card key={group} title={t(group)}>
                <Rows>
                  {data
                    .filter((report) => report.group === group && !isOfNoUse[report.name])
                    .map(({ name, title, description }) => (
                      <Row key={name} to={`/office/reports/${name}`}>
                        <Named name={title} details={[description]} />
                      </Row>
                    ))}
                  {group === "accounts" && sees("read_journal") && (
                    <Row to="/office/reports/journal">
                      <Named name={names("journal")} details={[t("aboutJournal")]} />
                    </Row>
                  )}
                </Rows>
              </Card>
            ))}
          </div>
        )}
      </Loaded>
    </Page>
  );
}
