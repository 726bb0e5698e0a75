import { Code, Group, Stack, Text } from "@mantine/core";
import { QrCode } from "../../../controls/QrCode";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Card } from "../../kit/frame/Page";
import { Fingerprint } from "../connect/Fingerprint";
import { shopHost } from "../connect/shopHost";
import { tillStrings } from "./strings";

/** Only there when Flux runs with --lan. */
export function ConnectCard() {
  const t = useStrings(tillStrings);
  const lan = useRead("/connect", {}, { live: false }).data;
  if (!lan) {
    return null;
  }
  // A device that does not trust the shop's authority yet can only come by plain HTTP.
  const address = `http://${shopHost(lan.names, location.hostname)}:${lan.httpPort}/connect`;
  return (
    <Card title={t("tablet")} padded>
      <Group align="flex-start">
        <QrCode text={address} label={t("qr", { address })} width={180} />
        <Stack gap="xs" flex="1 1 14rem" align="flex-start">
          <Text>{t("tabletHelp")}</Text>
          <Code fz="sm">{address}</Code>
          <Fingerprint value={lan.fingerprint} />
        </Stack>
      </Group>
    </Card>
  );
}
