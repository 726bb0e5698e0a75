import { Alert, Button, Checkbox, Divider, Group, Stack, Text, TextInput } from "@mantine/core";
import { useState } from "react";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useAction } from "../../kit/feedback/useAction";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW, Pair, PasswordField } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { saveFile } from "../../kit/server/saveFile";
import { useOffice } from "../../kit/session/context";
import { backupStrings } from "./strings";

const VERBATIM = { ...HELP_BELOW, autoComplete: "off", autoCapitalize: "none", spellCheck: false, maxLength: 200 };

export function OffSiteForm({ present }: { present?: Schemas["OffSiteState"] }) {
  const t = useStrings(backupStrings);
  const { api } = useOffice();
  const { endpoint = "", region = "", bucket = "", folder = "", accessKeyId = "", publicKey = "" } = present ?? {};
  const form = useForm({ endpoint, region, bucket, folder, accessKeyId, secretAccessKey: "", publicKey });
  const [made, setMade] = useState<Schemas["BackupKey"]>();
  const making = useAction(async () => {
    const pair = await api.post("/backup/key");
    setMade(pair);
    form.set({ publicKey: pair.publicKey });
  });

  return (
    <Form form={form} onSubmit={(body) => api.put("/backup/off-site", { body })} submitLabel={t("tryAndSave")}>
      <TextInput
        label={t("endpoint")}
        placeholder="https://s3.example.com"
        inputMode="url"
        required
        data-autofocus
        {...VERBATIM}
        {...form.text("endpoint")}
      />
      <Pair>
        <TextInput label={t("bucket")} required {...VERBATIM} {...form.text("bucket")} />
        <TextInput label={t("region")} description={t("regionHelp")} {...VERBATIM} {...form.text("region")} />
        <TextInput label={t("accessKeyId")} required {...VERBATIM} {...form.text("accessKeyId")} />
        <PasswordField
          label={t("secretAccessKey")}
          description={present && t("secretKept")}
          required={!present}
          autoComplete="new-password"
          {...form.text("secretAccessKey")}
        />
      </Pair>
      <TextInput label={t("folder")} description={t("folderHelp")} {...VERBATIM} {...form.text("folder")} />
      <Divider label={t("encryption")} />
      <TextInput
        label={t("publicKey")}
        description={t("publicKeyHelp")}
        placeholder="age1…"
        required
        {...VERBATIM}
        {...form.text("publicKey")}
      />
      {made?.publicKey === form.values.publicKey ? (
        <SecretKey pair={made} />
      ) : (
        <Group>
          <Button variant="default" loading={making.isBusy} onClick={() => making.run()}>
            {t("makeKey")}
          </Button>
        </Group>
      )}
    </Form>
  );
}

/** The form cannot be sent until the Owner says that the key is safe. */
function SecretKey({ pair }: { pair: Schemas["BackupKey"] }) {
  const t = useStrings(backupStrings);
  const keyFile = `# public key: ${pair.publicKey}\n${pair.secretKey}\n`;
  return (
    <Alert color="yellow" title={t("secretKey")}>
      <Stack gap="sm" align="flex-start">
        {t("secretOnce")}
        <Text ff="monospace" size="sm" style={{ overflowWrap: "anywhere", userSelect: "all" }}>
          {pair.secretKey}
        </Text>
        <Button variant="default" onClick={() => saveFile(new File([keyFile], "flux-backup-key.txt"))}>
          {t("saveKey")}
        </Button>
        <Checkbox label={t("keyIsSafe")} required />
      </Stack>
    </Alert>
  );
}
