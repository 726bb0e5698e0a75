import { Button, Text } from "@mantine/core";
import { Component, type ReactNode } from "react";
import { FullPage } from "../controls/FullPage";
import { language } from "../language/language";
import { appStrings } from "./strings";

/** Shows a way forward, rather than a blank page, when a screen throws. */
export class CrashGuard extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error };
  }

  override render() {
    if (!this.state.error) {
      return this.props.children;
    }
    const t = appStrings.in(language.get());
    return (
      <FullPage title={t("crashedTitle")}>
        <Text>{t("crashed")}</Text>
        <Text size="sm" c="dimmed">
          {String(this.state.error)}
        </Text>
        <Button size="lg" onClick={() => window.location.reload()}>
          {t("reload")}
        </Button>
      </FullPage>
    );
  }
}
