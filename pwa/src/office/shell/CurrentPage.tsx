import { Lock, MapPinOff } from "lucide-react";
import { Suspense } from "react";
import { Route, Switch, useLocation } from "wouter";
import { useStrings } from "../../language/strings";
import { Empty } from "../kit/feedback/Empty";
import { Waiting } from "../kit/feedback/Loaded";
import { Page } from "../kit/frame/Page";
import { useOffice } from "../kit/session/context";
import { pages } from "./pages";
import { shellStrings } from "./strings";

export function CurrentPage() {
  const t = useStrings(shellStrings);
  const { sees } = useOffice();
  const [location] = useLocation();
  return (
    // Keyed, so that nothing typed on one document's page is carried to the next one's.
    <Suspense key={location} fallback={<Waiting />}>
      <Switch>
        {pages.map(({ path, needs, Screen }) => (
          <Route<{ id?: string }> key={path} path={`/office${path}`}>
            {({ id = "" }) =>
              sees(needs) ? (
                <Screen id={id} />
              ) : (
                <Page title={t("notYours")}>
                  <Empty icon={Lock} hint={t("notYoursHint")} />
                </Page>
              )
            }
          </Route>
        ))}
        <Route>
          <Page title={t("noPage")}>
            <Empty icon={MapPinOff} hint={t("noPageHint")} />
          </Page>
        </Route>
      </Switch>
    </Suspense>
  );
}
