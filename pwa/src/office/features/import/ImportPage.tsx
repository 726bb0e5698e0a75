import { Button, FileButton, Paper } from "@mantine/core";
import { FileUp } from "lucide-react";
import { useState } from "react";
import { useStrings } from "../../../language/strings";
import { Empty } from "../../kit/feedback/Empty";
import { notify } from "../../kit/feedback/Notices";
import { complain } from "../../kit/feedback/useAction";
import { oneOf } from "../../kit/filters/useFilters";
import { Page } from "../../kit/frame/Page";
import { Tabs } from "../../kit/frame/Tabs";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { importStrings } from "./strings";
import { type ChosenFile, Wizard } from "./Wizard";

const MOST_BYTES = 50 * 1024 * 1024;

export default function ImportPage({ id }: { id: string }) {
  const t = useStrings(importStrings);
  const names = useStrings(sectionNames);
  const takesCards = useOffice().can("adjust_cards");
  const subject = oneOf(takesCards ? ["customers", "suppliers", "cards"] : ["customers", "suppliers"], id) ?? "items";
  const [file, setFile] = useState<ChosenFile>();
  const [isOver, setOver] = useState(false);

  function choose(picked: File | null | undefined) {
    if (picked && picked.size > MOST_BYTES) {
      notify(t("tooLarge"), "problem");
      return;
    }
    // Copied now, so that what is imported is what was previewed, even if the file is saved again meanwhile.
    picked
      ?.arrayBuffer()
      .then((bytes) => setFile({ key: crypto.randomUUID(), name: picked.name, bytes: new Blob([bytes]) }), complain);
  }

  return (
    <Page
      title={names("import")}
      lead={t(subject === "cards" ? "cardsLead" : "lead")}
      actions={
        file && (
          <Button variant="default" onClick={() => setFile(undefined)}>
            {t("otherFile")}
          </Button>
        )
      }
    >
      <Tabs
        label={names("import")}
        tabs={[
          { to: "/office/import", label: names("items") },
          { to: "/office/import/customers", label: names("customers") },
          { to: "/office/import/suppliers", label: names("suppliers") },
          ...(takesCards ? [{ to: "/office/import/cards", label: t("cards") }] : []),
        ]}
      />
      {file ? (
        <Wizard key={file.key} subject={subject} file={file} />
      ) : (
        <Paper
          py="xl"
          bd={`2px dashed ${isOver ? "var(--mantine-primary-color-filled)" : "var(--mantine-color-default-border)"}`}
          onDragOver={(event) => {
            event.preventDefault();
            setOver(true);
          }}
          onDragLeave={() => setOver(false)}
          onDrop={(event) => {
            event.preventDefault();
            setOver(false);
            choose(event.dataTransfer.files[0]);
          }}
        >
          <Empty icon={FileUp} title={t("drop")} hint={t(subject === "cards" ? "cardsHint" : "dropHint")}>
            <FileButton onChange={choose}>{(props) => <Button {...props}>{t("chooseFile")}</Button>}</FileButton>
          </Empty>
        </Paper>
      )}
    </Page>
  );
}
