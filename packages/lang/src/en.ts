import type { Language } from "inkframe/core";

/** English is the default of every string, so it lists none. */
export const en: Language = { lang: "en", dir: "ltr", messages: {} };

export default en;
