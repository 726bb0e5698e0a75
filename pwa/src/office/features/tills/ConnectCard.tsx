import { Code, Group, Stack, Text } from "@mantine/core";
import { encode } from "uqr";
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
  const { data, size } = encode(address, { border: 4 });
  const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <Card title={t("tablet")} padded>
      <Group align="flex-start">
        <svg
          role="img"
          aria-label={t("qr", { address })}
          viewBox={`0 0 ${size} ${size}`}
          width={180}
          shapeRendering="crispEdges"
        >
          <rect width={size} height={size} fill="white" />
          <path d={modules.join("")} fill="black" />
        </svg>
        <Stack gap="xs" flex="1 1 14rem" align="flex-start">
          <Text>{t("tabletHelp")}</Text>
          <Code fz="sm">{address}</Code>
          <Fingerprint value={lan.fingerprint} />
        </Stack>
      </Group>
    </Card>
  );
}
