import { language } from "../../../language/language";
import { useStore } from "../../../state/useStore";
import { useCatalogue, useNamed } from "../../kit/data/useCopy";
import { useOffice } from "../../kit/session/context";
import { Wording } from "./Wording";

export function useWording(): Wording {
  const { formats, branch } = useOffice();
  const { catalogue } = useCatalogue();
  const categories = useNamed("categories");
  const nameOf = (id: string) => categories.nameOf(id) ?? catalogue.get(id)?.name;
  return new Wording({ language: useStore(language), formats, timeZone: branch.timeZone, nameOf });
}
