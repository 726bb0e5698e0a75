import { Button, MantineProvider, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { lazy, Suspense, useEffect } from "react";
import { Redirect, useLocation } from "wouter";
import { FullPage } from "../controls/FullPage";
import { readEnrolment } from "../device/enrolment";
import { language } from "../language/language";
import { useStrings } from "../language/strings";
import { useStore } from "../state/useStore";
import { Till } from "../till/Till";
import { CrashGuard } from "./CrashGuard";
import { appStrings } from "./strings";
import { theme, themeVariables } from "./theme";

const ConnectPage = lazy(() => import("../office/features/connect/ConnectPage"));
const ReceiptPage = lazy(() => import("../paperless/ReceiptPage"));
const DisplayPage = lazy(() => import("../display/DisplayPage"));
const Office = lazy(() => import("../office/shell/Office"));

export function App() {
  const chosen = useStore(language);
  useEffect(() => {
    document.documentElement.lang = chosen;
  }, [chosen]);

  return (
    <MantineProvider theme={theme} cssVariablesResolver={themeVariables} defaultColorScheme="auto">
      <CrashGuard>
        <Suspense>
          <Routes />
        </Suspense>
      </CrashGuard>
    </MantineProvider>
  );
}

function Routes() {
  const [path] = useLocation();
  if (path === "/connect") {
    return <ConnectPage />;
  }
  if (path === "/receipt") {
    return <ReceiptPage />;
  }
  if (path === "/display") {
    return <DisplayPage />;
  }
  if (!window.isSecureContext) {
    return <InsecureAddress />;
  }
  if (/^\/(office|sign-in|setup)(\/|$)/.test(path)) {
    return <Office />;
  }
  return path === "/till" ? <Till /> : <Home />;
}

function Home() {
  const home = useLiveQuery(async () => ((await readEnrolment()) ? "/till" : "/office"));
  return home ? <Redirect to={home} replace /> : null;
}

function InsecureAddress() {
  const t = useStrings(appStrings);
  return (
    <FullPage title={t("insecureTitle")}>
      <Text>{t("insecure")}</Text>
      <Text>{t("insecureAdvice")}</Text>
      <Button component="a" href="/connect">
        {t("connect")}
      </Button>
    </FullPage>
  );
}
