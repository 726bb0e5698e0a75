import { FileInput, Progress, Text, Textarea } from "@mantine/core";
import { useRef, useState } from "react";
import { useStrings } from "../../../language/strings";
import { notify } from "../../kit/feedback/Notices";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { Api, Problem } from "../../kit/server/Api";
import { Objection } from "../../kit/server/problems";
import { words } from "../../kit/words/words";
import { backupStrings } from "./strings";

const PIECE_BYTES = 4 * 1024 * 1024;

/** Sets an empty Flux up from a backup. `token` is the set-up link's. */
export function RestoreForm({ token }: { token: string }) {
  const t = useStrings(backupStrings);
  const w = useStrings(words);
  const form = useForm({ file: null as File | null, key: "" });
  const [percent, setPercent] = useState<number>();
  const [wasAskedForKey, setAskedForKey] = useState(false);
  // The server keeps a file that lacks only its key, so another key does not mean another upload.
  const waitingForKey = useRef<File>(undefined);
  const api = new Api(undefined, undefined, { "Flux-Setup-Token": token });

  async function upload(file: File) {
    // An empty file is sent too, so that the server says what is wrong with it.
    for (let offset = 0; offset === 0 || offset < file.size; offset += PIECE_BYTES) {
      setPercent((100 * offset) / (file.size || 1));
      await api.put("/setup/backup", { offset, body: file.slice(offset, offset + PIECE_BYTES) });
    }
  }

  async function restore({ file, key }: typeof form.values) {
    if (!file) {
      throw new Objection(w("needed"), "file");
    }
    try {
      if (waitingForKey.current !== file) {
        await upload(file);
      }
      setPercent(100);
      await api.post("/setup/restore", { body: { key } });
      notify(t("restored"));
    } catch (error) {
      const isAboutKey = error instanceof Problem && error.answer.field === "key";
      waitingForKey.current = isAboutKey ? file : undefined;
      setAskedForKey(isAboutKey || wasAskedForKey);
      throw error;
    } finally {
      setPercent(undefined);
    }
  }

  const stage = t(percent === 100 ? "restoring" : "sending");
  return (
    <Form form={form} onSubmit={restore} submitLabel={t("restore")}>
      <FileInput label={t("file")} placeholder={w("choose")} data-field="file" required {...form.value("file")} />
      {(wasAskedForKey || form.values.file?.name.endsWith(".age")) && (
        <Textarea
          label={t("secretKey")}
          description={t("keyHelp")}
          rows={3}
          required
          autoComplete="off"
          spellCheck={false}
          {...HELP_BELOW}
          {...form.text("key")}
        />
      )}
      {percent !== undefined && (
        <>
          <Progress value={percent} animated aria-label={stage} />
          <Text size="sm" role="status">
            {stage}
          </Text>
        </>
      )}
    </Form>
  );
}
