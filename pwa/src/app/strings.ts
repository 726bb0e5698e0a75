import { defineStrings } from "../language/strings";

export const appStrings = defineStrings("app", {
  en: {
    connect: "Connect this device",
    insecureTitle: "Flux needs a secure address",
    insecure:
      "This page was opened over plain HTTP from another device. Browsers allow offline storage and PIN checks only on HTTPS, or on the computer that runs Flux.",
    insecureAdvice: "Ask whoever runs Flux for its https:// address, and open that.",
    crashedTitle: "Something went wrong",
    crashed: "Sales and the open bill are saved on this device. Reload to carry on.",
    reload: "Reload",
  },
  es: {
    connect: "Conectar este dispositivo",
    insecureTitle: "Flux necesita una dirección segura",
    insecure:
      "Esta página se abrió por HTTP sin cifrar desde otro dispositivo. Los navegadores solo permiten trabajar sin conexión y comprobar el PIN con HTTPS, o en el equipo donde se ejecuta Flux.",
    insecureAdvice: "Pide la dirección https:// a quien administra Flux y ábrela.",
    crashedTitle: "Algo ha fallado",
    crashed: "Las ventas y la cuenta abierta están guardadas en este dispositivo. Recarga para continuar.",
    reload: "Recargar",
  },
});
