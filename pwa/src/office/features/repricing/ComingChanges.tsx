import { Button, Text } from "@mantine/core";
import { CalendarClock } from "lucide-react";
import { Link } from "wouter";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { Loaded } from "../../kit/feedback/Loaded";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Form } from "../../kit/forms/Form";
import { useEveryBranch } from "../../kit/forms/useEveryBranch";
import { useForm } from "../../kit/forms/useForm";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { To } from "../../kit/frame/To";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { repricingStrings } from "./strings";
import { useEditText } from "./useEditText";

type Change = Schemas["ComingChange"];

export function ComingChanges() {
  const t = useStrings(repricingStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { formats, can } = useOffice();
  const { changeText } = useEditText();
  const changes = useRead("L/item-changes", undefined, { live: false });
  const itemsOf = ({ id, items, editedSince }: Change) => (
    <>
      <To href={`/office/items?changeId=${id}`}>{t("items", { count: items })}</To>{" "}
      {editedSince > 0 && <Tag tone="warning">{t("editedSince", { count: editedSince })}</Tag>}
    </>
  );
  const actionsOn = (change: Change) => (
    <>
      {change.edit.price && (
        <Button component={Link} href={`/office/labels?waiting=${change.id}`} variant="subtle" size="compact-sm">
          {names("labels")}
        </Button>
      )}
      <DialogButton label={t("callOff")} title={changeText(change)} look="row">
        <CancelForm change={change} />
      </DialogButton>
    </>
  );
  return (
    <Card>
      <Loaded query={changes}>
        {({ data }) =>
          data.length === 0 ? (
            <Empty icon={CalendarClock} title={t("nothingComing")} hint={t("nothingComingHint")} />
          ) : (
            <Table
              rows={data}
              actions={can("manage_items") && actionsOn}
              columns={[
                {
                  title: t("changeColumn"),
                  cell: (change) => <Named name={changeText(change)} details={[change.label]} />,
                },
                { title: w("when"), unbroken: true, cell: (change) => formats.dateTime(change.startsAt) },
                { title: names("items"), cell: itemsOf },
                { title: w("who"), cell: (change) => change.madeBy },
              ]}
            />
          )
        }
      </Loaded>
    </Card>
  );
}

function CancelForm({ change }: { change: Change }) {
  const t = useStrings(repricingStrings);
  const { api } = useOffice();
  const { everyBranch, choice } = useEveryBranch();
  const form = useForm({});
  return (
    <Form
      form={form}
      onSubmit={() => api.delete("L/item-changes/{id}", { id: change.id, everyBranch })}
      submitLabel={t("callOffIt")}
      danger
    >
      <Text>{t("callOffWarning")}</Text>
      {choice}
    </Form>
  );
}
