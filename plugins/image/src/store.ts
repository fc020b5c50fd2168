import type { RichText } from "inkframe/core";
import { checkSize, invalidArgument, parseInert } from "inkframe/document";
import { type RequestError, readAsDataURL, sendXHR } from "inkframe/io";
import { isUsableURL } from "./image.js";
import { type Settings, settingsOf, type UploadControls } from "./options.js";

type Reply = Record<string, unknown> | undefined;

/** Back ends written for Dojo wrap their JSON in a textarea, or reply with `file=…,name=…`. */
function parseReply(body: string): Reply {
  const text = (/^\s*</.test(body) ? (parseInert(body).querySelector("textarea")?.value ?? "") : body).trim();
  try {
    const [reply] = [JSON.parse(text)].flat();
    return typeof reply === "string" ? { url: reply } : (reply ?? undefined);
  } catch {
    if (/^(\/|https?:)\S+$/.test(text)) return { url: text };
    return Object.fromEntries(Array.from(text.matchAll(/(\w+)=([^,]*)/g), (match) => match.slice(1)));
  }
}

/** Throws the reason that a reply gives for refusing the file, if it gives one. */
function throwRefusal(reply: Reply): void {
  const error = reply?.error ?? reply?.ERROR;
  const reason = (error as Reply)?.message ?? error;
  if (reason && typeof reason === "string") throw new Error(reason);
}

async function post(url: string, file: File, settings: Settings, controls: UploadControls): Promise<unknown> {
  const { htmlFieldName, uploadHeaders, baseImageUrl } = settings;
  const body = await sendXHR({
    url,
    content: { [htmlFieldName]: file },
    headers: uploadHeaders,
    signal: controls.signal,
    onProgress: ({ loaded, total }) => controls.onProgress(loaded / total),
  }).catch((error: RequestError) => {
    throwRefusal(parseReply(error.response ?? ""));
    throw error;
  });
  const reply = parseReply(body);
  throwRefusal(reply);
  const path = reply?.url ?? reply?.location ?? reply?.file;
  if (!baseImageUrl || !path || typeof path !== "string" || /^(\w+:|\/\/)/.test(path)) return path;
  return `${baseImageUrl.replace(/\/$/, "")}/${path.replace(/^\//, "")}`;
}

/** Refuses a file that would make the value too large to load again. */
async function embed(editor: RichText, file: File): Promise<string> {
  const url = await readAsDataURL(file);
  checkSize(editor.value + url, editor.options);
  return url;
}

/** Gives a file its URL: by the host's `upload`, by posting it, or else by embedding it. */
export async function store(editor: RichText, file: File, controls: UploadControls): Promise<string> {
  const settings = settingsOf(editor);
  const { upload, uploadUrl } = settings;
  if (upload && typeof upload !== "function") throw invalidArgument("upload", "a function", upload);
  const result = await (upload
    ? upload(file, controls)
    : uploadUrl
      ? post(uploadUrl, file, settings, controls)
      : embed(editor, file));
  const url = (result as Reply)?.url ?? result;
  if (typeof url === "string" && url.trim() && isUsableURL(url.trim())) return url.trim();
  throw invalidArgument("URL of an uploaded image", "a lasting URL that runs no code", url);
}
