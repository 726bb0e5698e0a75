import { FileInput, Progress, Text } from "@mantine/core";
import { useState } from "react";
import { useStrings } from "../../../language/strings";
import { notify } from "../../kit/feedback/Notices";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { intoPushes, readRescueFile } from "./rescueFile";
import { tillStrings } from "./strings";

export function RescueForm() {
  const t = useStrings(tillStrings);
  const w = useStrings(words);
  const { api, branches } = useOffice();
  const form = useForm({ file: null as File | null });
  const [percent, setPercent] = useState<number>();

  async function upload({ file }: typeof form.values) {
    const work = readRescueFile((await file?.text()) ?? "");
    if (!work || !branches.some(({ id }) => id === work.locationId)) {
      throw new Objection(t(work ? "otherBranch" : "notRescueFile"), "file");
    }
    const tally = { applied: 0, held: 0, rejected: 0 };
    const pushes = intoPushes(work.operations);
    for (const [index, operations] of pushes.entries()) {
      setPercent((100 * index) / pushes.length);
      const { results } = await api.post("L/sync/push", { locationId: work.locationId, body: { operations } });
      for (const { outcome } of results) {
        tally[outcome]++;
      }
    }
    notify(t("uploaded", tally), tally.held + tally.rejected > 0 ? "warning" : "done");
  }

  return (
    <Form
      form={form}
      onSubmit={(values) => upload(values).finally(() => setPercent(undefined))}
      submitLabel={t("send")}
    >
      <Text size="sm">{t("uploadHelp")}</Text>
      <FileInput accept=".json" label={t("file")} placeholder={w("choose")} required {...form.value("file")} />
      {percent !== undefined && <Progress value={percent} animated aria-label={t("uploading")} />}
    </Form>
  );
}
