import { defineStrings } from "../../../language/strings";

export const connectStrings = defineStrings("connect", {
  en: {
    title: "Connect this device",
    lead: "A till needs a secure address to sell without a network. These steps are done once.",
    noLan: "This server gives out no certificate of its own. Open it by its https:// address, or start it with --lan.",
    unreachable: "Flux cannot be reached. Check that this device is on the shop's Wi-Fi, and reload.",
    device: "Kind of device",
    trust: "Trust the shop's certificate",
    download: "Download the certificate",
    androidTrust: "Open Settings and search for “CA certificate”. Choose Install anyway, then the downloaded file.",
    appleTrust:
      "Use Safari, and allow the download. In Settings, open Profile Downloaded and install it. Then turn it on under General, About, Certificate Trust Settings.",
    windowsTrust:
      "Open the file and choose Install Certificate. Place it in Trusted Root Certification Authorities, and restart the browser.",
    compare:
      "It is valid for this shop's addresses alone. Before you trust it, compare the fingerprint in the certificate's details with the one on the Tills page of the back office.",
    fingerprint: "The certificate's SHA-256 fingerprint",
    open: "Open the secure address",
    openHelp: "If the browser warns you, the first step is not finished.",
    opened: "You are on the secure address now.",
    install: "Install Flux",
    androidInstall: "In Chrome's menu, choose Add to Home screen, then Install.",
    appleInstall:
      "In Safari's Share menu, choose Add to Home Screen. Go on from the new icon, because it keeps data of its own.",
    windowsInstall: "Click the install icon at the end of the address bar in Edge or Chrome.",
    enrol: "Enrol it as a till",
    enrolHelp: "A manager signs in, opens Tills, and chooses Enrol this device.",
    enrolNow: "Sign in to enrol",
  },
  es: {
    title: "Conecta este dispositivo",
    lead: "Una caja necesita una dirección segura para vender sin red. Estos pasos se hacen una sola vez.",
    noLan: "Este servidor no entrega un certificado propio. Ábrelo por su dirección https:// o arráncalo con --lan.",
    unreachable: "No hay conexión con Flux. Comprueba que este dispositivo está en la wifi de la tienda y recarga.",
    device: "Tipo de dispositivo",
    trust: "Confía en el certificado de la tienda",
    download: "Descargar el certificado",
    androidTrust:
      "Abre Ajustes y busca «Certificado de CA». Elige Instalar de todas formas y luego el archivo descargado.",
    appleTrust:
      "Usa Safari y permite la descarga. En Ajustes, abre Perfil descargado e instálalo. Luego actívalo en General, Información, Ajustes de confianza de certificados.",
    windowsTrust:
      "Abre el archivo y elige Instalar certificado. Colócalo en Entidades de certificación raíz de confianza y reinicia el navegador.",
    compare:
      "Solo vale para las direcciones de esta tienda. Antes de confiar en él, compara la huella de los detalles del certificado con la de la página Cajas de la oficina.",
    fingerprint: "Huella SHA-256 del certificado",
    open: "Abre la dirección segura",
    openHelp: "Si el navegador te avisa, el primer paso no está terminado.",
    opened: "Ya estás en la dirección segura.",
    install: "Instala Flux",
    androidInstall: "En el menú de Chrome, elige Añadir a pantalla de inicio y luego Instalar.",
    appleInstall:
      "En el menú Compartir de Safari, elige Añadir a pantalla de inicio. Continúa desde el icono nuevo, porque guarda sus propios datos.",
    windowsInstall: "Pulsa el icono de instalar al final de la barra de direcciones de Edge o Chrome.",
    enrol: "Dalo de alta como caja",
    enrolHelp: "Un encargado inicia sesión, abre Cajas y elige Dar de alta este dispositivo.",
    enrolNow: "Iniciar sesión para el alta",
  },
});
