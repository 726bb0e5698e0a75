import { defineStrings } from "../../../language/strings";

export const chartStrings = defineStrings("officeChart", {
  en: {
    asTable: "As a table",
  },
  es: {
    asTable: "En una tabla",
  },
});
