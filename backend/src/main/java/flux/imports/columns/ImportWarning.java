package flux.imports.columns;

import flux.imports.words.Remark;
import flux.platform.json.TextValues;
import flux.protocol.Language;

/** Something guessed, passed over or unlikely, about the file as a whole. */
public record ImportWarning(String code, String message) {
    public static ImportWarning of(Remark remark, Language language, Object... values) {
        return new ImportWarning(TextValues.nameOf(remark), remark.in(language, values));
    }
}
