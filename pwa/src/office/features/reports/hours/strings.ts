import { defineStrings } from "../../../../language/strings";

export const hourStrings = defineStrings("officeHours", {
  en: {
    averageWeek: "Takings in an average week, {{currency}}",
    busiest: "Busiest: {{day}}, {{from}} to {{to}}, with {{amount}} on average.",
    noSales: "No sales to show yet.",
  },
  es: {
    averageWeek: "Recaudación de una semana media, {{currency}}",
    busiest: "Hora punta: {{day}}, de {{from}} a {{to}}, con {{amount}} de media.",
    noSales: "Aún no hay ventas que mostrar.",
  },
});
