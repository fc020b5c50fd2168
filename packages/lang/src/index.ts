import { ar } from "./ar.js";
import { de } from "./de.js";
import { en } from "./en.js";
import { es } from "./es.js";
import { fr } from "./fr.js";
import { ja } from "./ja.js";

export type { Catalogue, Translation } from "./catalogue.js";

/** Every language, by its tag. To ship only one, import `inkframe/lang/de` and so on. */
export const languages = { ar, de, en, es, fr, ja };
