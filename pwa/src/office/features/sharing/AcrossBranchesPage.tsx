import { useStrings } from "../../../language/strings";
import { Page } from "../../kit/frame/Page";
import { sectionNames } from "../../kit/words/sectionNames";
import { BringUpToDate } from "./BringUpToDate";
import { Doubts } from "./Doubts";
import { sharingStrings } from "./strings";
import { Unfinished } from "./Unfinished";

export default function AcrossBranchesPage() {
  const t = useStrings(sharingStrings);
  const names = useStrings(sectionNames);
  return (
    <Page title={names("acrossBranches")} lead={t("lead")} parent={{ label: names("items"), to: "/office/items" }}>
      <Unfinished />
      <Doubts />
      <BringUpToDate />
    </Page>
  );
}
