import { InkframeError } from "inkframe/core";
import { allowsAttribute, invalidArgument, type Policy } from "inkframe/document";

const EMAIL = /^[^\s@/:?#]+@[\p{L}\d-]+(\.[\p{L}\d-]+)+$/u;
const DOMAIN = /^([\p{L}\d-]+\.)+(\p{L}{2,}|xn--[\w-]+)(:\d+)?([/?#]|$)/u;
const LOCAL_HOST = /^(localhost|\d+(\.\d+){3})(:\d+)?([/?#]|$)/i;
/** These look like a domain, and are far more likely a file beside the page. */
const FILE =
  /^[^/?#]+\.(s?html?|php|aspx?|jsp|pdf|txt|csv|xml|json|zip|docx?|xlsx?|pptx?|png|jpe?g|gif|svg|webp|mp[34])([/?#]|$)/i;

/** Gives a bare domain or e-mail address its scheme. Anything else, such as a relative URL, stays as it is. */
export function completeURL(text: string): string {
  if (EMAIL.test(text)) return `mailto:${text}`;
  if (LOCAL_HOST.test(text)) return `http://${text}`;
  return DOMAIN.test(text) && !FILE.test(text) ? `https://${text}` : text;
}

export const allowsURL = (url: string, policy: Policy): boolean => allowsAttribute("a", "href", url, policy);

export function checkURL(url: unknown, policy: Policy): string {
  if (typeof url !== "string" || !url.trim()) throw invalidArgument("link URL", "a URL", url);
  if (allowsURL(url, policy)) return url.trim();
  throw new InkframeError("unsafe-content", {
    culprit: url,
    problem: `Links may not point at ${JSON.stringify(url.slice(0, 60))}.`,
    remedy: "Use another URL, or add the scheme to the linkSchemes option.",
  });
}
