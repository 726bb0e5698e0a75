import { defineStrings } from "../../../language/strings";

export const comingStrings = defineStrings("officeComing", {
  en: {
    later: "Set it for a date and time",
    startsAt: "Starts",
    startsAtHelp: "By each branch's own clock. A till that has heard of it switches even with no network.",
    from: "From {{time}}: {{what}}",
    taxAt: "tax {{rate}}",
    willReplace: "That will replace what you save here, unless it is cancelled.",
    cancelHere: "Cancel for this item",
    cancelInBranch: "Cancel in this branch",
    cancelEverywhere: "Cancel in every branch",
    rateSet: "The new rate is set. It is listed under Coming changes.",
  },
  es: {
    later: "Programarlo para una fecha y hora",
    startsAt: "Empieza",
    startsAtHelp: "Según la hora de cada sucursal. Una caja que ya lo haya recibido cambia aunque no tenga red.",
    from: "Desde el {{time}}: {{what}}",
    taxAt: "impuesto del {{rate}}",
    willReplace: "Eso sustituirá lo que guardes aquí, salvo que se anule.",
    cancelHere: "Anular para este artículo",
    cancelInBranch: "Anular en esta sucursal",
    cancelEverywhere: "Anular en todas",
    rateSet: "El nuevo impuesto está programado. Aparece en Próximos cambios.",
  },
});
