import { Plus, Wallet } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { Loaded } from "../../kit/feedback/Loaded";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Card, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { wayStrings } from "./strings";
import { WayForm } from "./WayForm";

export default function WaysToPayPage() {
  const t = useStrings(wayStrings);
  const names = useStrings(sectionNames);
  const { api, branch, can } = useOffice();
  const query = useRead("L/till-setup");
  const ways = query.data?.waysToPay ?? [];
  const mayChange = can("set_up_tills");

  const removeButton = (way: string) => (
    <ConfirmButton
      look="row"
      label={t("remove")}
      title={t("removeTitle", { way })}
      warning={t("removeWarning")}
      onConfirm={() => api.patch("L/till-setup", { body: { waysToPay: ways.filter((other) => other !== way) } })}
    />
  );
  return (
    <Page
      title={names("waysToPay")}
      lead={t("lead", branch)}
      actions={
        mayChange &&
        query.data && (
          <DialogButton label={t("add")} icon={Plus} look="main">
            <WayForm ways={ways} />
          </DialogButton>
        )
      }
    >
      <Card>
        <Loaded query={query}>
          {() =>
            ways.length === 0 ? (
              <Empty icon={Wallet} title={t("none")} hint={t("noneHelp")} />
            ) : (
              <Table
                rows={ways.map((way) => ({ id: way }))}
                columns={[{ title: t("name"), cell: ({ id }) => id }]}
                actions={mayChange ? ({ id }) => removeButton(id) : undefined}
              />
            )
          }
        </Loaded>
      </Card>
    </Page>
  );
}
