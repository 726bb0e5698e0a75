import { Bell, BellOff } from "lucide-react";
import { defineStrings, useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { notify } from "../../kit/feedback/Notices";
import { ActionButton } from "../../kit/forms/ActionButton";
import { Objection } from "../../kit/server/problems";
import { canAlert, silenceDevice, startAlerts } from "../../kit/session/alerts";
import { useOffice } from "../../kit/session/context";

const strings = defineStrings("officeAlerts", {
  en: {
    start: "Notify me",
    stop: "Stop notifying",
    started: "This device will tell you when something needs your decision, until you sign out.",
    blocked: "Notifications are not allowed. Allow them for Flux in the browser's settings, and try again.",
    noService: "The browser could not reach its notification service. That needs the internet.",
  },
  es: {
    start: "Avisarme",
    stop: "Dejar de avisar",
    started: "Este dispositivo te avisará cuando algo espere tu decisión, hasta que cierres sesión.",
    blocked: "Las notificaciones no están permitidas. Permítelas para Flux en el navegador e inténtalo de nuevo.",
    noService: "El navegador no pudo conectar con su servicio de notificaciones. Necesita internet.",
  },
});

export function AlertsButton() {
  const t = useStrings(strings);
  const { api, user, can } = useOffice();
  const enabled = can("hear_of_approvals") && canAlert();
  const settings = useRead("/approval-alerts", undefined, { enabled, live: false }).data;

  async function start() {
    const started = await startAlerts(api, user.id).catch((error) => {
      throw error instanceof DOMException ? new Objection(t("noService")) : error;
    });
    if (!started) {
      throw new Objection(t("blocked"));
    }
    notify(t("started"));
  }

  if (!settings) {
    return null;
  }
  const stop = () => api.delete("/approval-alerts").then(silenceDevice);
  const Icon = settings.subscribed ? BellOff : Bell;
  return (
    <ActionButton variant="default" leftSection={<Icon size={16} />} action={settings.subscribed ? stop : start}>
      {t(settings.subscribed ? "stop" : "start")}
    </ActionButton>
  );
}
