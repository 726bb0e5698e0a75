import { useStrings } from "../../../language/strings";
import { Page } from "../../kit/frame/Page";
import { sectionNames } from "../../kit/words/sectionNames";
import { ComingChanges } from "../repricing/ComingChanges";
import { CatalogueTabs } from "./CatalogueTabs";

export default function ComingPage() {
  const names = useStrings(sectionNames);
  return (
    <Page title={names("comingChanges")}>
      <CatalogueTabs />
      <ComingChanges />
    </Page>
  );
}
