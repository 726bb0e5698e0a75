import "@mantine/core/styles.layer.css";
import { Alert, Button, Group, SegmentedControl, Stack, Text, ThemeIcon, Title } from "@mantine/core";
import { type ReactNode, useEffect, useState } from "react";
import type { Schemas } from "../../../api/wire";
import { FullPage } from "../../../controls/FullPage";
import { useStrings } from "../../../language/strings";
import { openApi, Problem } from "../../kit/server/Api";
import { LanguageLinks } from "../../kit/words/LanguageLinks";
import { Fingerprint } from "./Fingerprint";
import { shopHost } from "./shopHost";
import { connectStrings } from "./strings";

const DEVICES = [
  { value: "android", label: "Android" },
  { value: "apple", label: "iPad" },
  { value: "windows", label: "Windows" },
] as const;
type Device = (typeof DEVICES)[number]["value"];

/** An iPad calls itself a Macintosh. */
function thisDevice(): Device {
  if (/iPad|iPhone|Macintosh/.test(navigator.userAgent)) {
    return "apple";
  }
  return navigator.userAgent.includes("Windows") ? "windows" : "android";
}

/** Runs over plain HTTP and signed out, so it can use neither the session nor the sync engine. */
export default function ConnectPage() {
  const t = useStrings(connectStrings);
  const [lan, setLan] = useState<Schemas["LanAccess"] | "noLan" | "unreachable">();
  useEffect(() => {
    openApi.get("/connect").then(setLan, (error) => setLan(error instanceof Problem ? "noLan" : "unreachable"));
  }, []);
  return (
    <FullPage title={t("title")}>
      <title>{t("title")}</title>
      {typeof lan === "string" ? <Alert color="yellow">{t(lan)}</Alert> : lan && <Steps lan={lan} />}
      <LanguageLinks />
    </FullPage>
  );
}

function Steps({ lan }: { lan: Schemas["LanAccess"] }) {
  const t = useStrings(connectStrings);
  const [device, setDevice] = useState(thisDevice);
  const origin = `https://${shopHost(lan.names, location.hostname)}:${lan.httpsPort}`;
  const isSecure = location.protocol === "https:";
  return (
    <>
      <Text c="dimmed">{t("lead")}</Text>
      <SegmentedControl<Device> aria-label={t("device")} data={[...DEVICES]} value={device} onChange={setDevice} />
      <Step number={1} title={t("trust")}>
        <Button component="a" href="/api/v1/connect/authority.crt" variant={isSecure ? "default" : "filled"}>
          {t("download")}
        </Button>
        <Text size="sm">{t(`${device}Trust`)}</Text>
        <Text size="sm">{t("compare")}</Text>
        <Fingerprint value={lan.fingerprint} />
      </Step>
      <Step number={2} title={t("open")}>
        {!isSecure && (
          <Button component="a" href={`${origin}/connect`} variant="default">
            {origin}
          </Button>
        )}
        <Text size="sm">{t(isSecure ? "opened" : "openHelp")}</Text>
      </Step>
      <Step number={3} title={t("install")}>
        <Text size="sm">{t(`${device}Install`)}</Text>
      </Step>
      <Step number={4} title={t("enrol")}>
        <Text size="sm">{t("enrolHelp")}</Text>
        {isSecure && (
          <Button component="a" href="/office/tills">
            {t("enrolNow")}
          </Button>
        )}
      </Step>
    </>
  );
}

function Step({ number, title, children }: { number: number; title: string; children: ReactNode }) {
  return (
    <Stack component="section" gap="xs" mt="xs">
      <Group gap="xs" wrap="nowrap">
        <ThemeIcon radius="xl" variant="light" fw={650}>
          {number}
        </ThemeIcon>
        <Title order={2} size="h5">
          {title}
        </Title>
      </Group>
      {children}
    </Stack>
  );
}
