import { Button, Group } from "@mantine/core";
import { isLanguage, language, languageNames, setLanguage } from "../../../language/language";
import { useStore } from "../../../state/useStore";

/** For pages where nobody is signed in to have a language of their own. */
export function LanguageLinks() {
  const chosen = useStore(language);
  const others = Object.keys(languageNames)
    .filter(isLanguage)
    .filter((code) => code !== chosen);
  return (
    <Group justify="center" gap="xs">
      {others.map((code) => (
        <Button key={code} lang={code} variant="subtle" size="compact-sm" onClick={() => setLanguage(code)}>
          {languageNames[code]}
        </Button>
      ))}
    </Group>
  );
}
