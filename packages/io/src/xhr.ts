import { type Failure, requestError } from "./failure.js";
import type { HandleAs, Replies, RequestOptions } from "./options.js";
import { readReply } from "./reply.js";
import { resolveRequest } from "./request.js";

/** `send` without the iframe transport. It uses XMLHttpRequest because `fetch` cannot follow an upload. */
export function sendXHR<Format extends HandleAs = "text">(options: RequestOptions<Format>): Promise<Replies[Format]> {
  return new Promise((resolve, reject) => {
    const { url, method, fields, multipart } = resolveRequest(options);
    const { body, signal, onProgress } = options;
    const xhr = new XMLHttpRequest();
    const fail = (kind: Failure, outcome: string): void =>
      reject(requestError(kind, url, outcome, xhr.status, xhr.response));
    const abort = (): void => {
      xhr.abort();
      fail("aborted", "was aborted");
    };
    if (signal?.aborted) return abort();

    const target = new URL(url, document.baseURI);
    const query = new URLSearchParams(fields as never);
    const inQuery = body != null || method === "GET" || method === "HEAD";
    if (inQuery && query.size) target.search += (target.search && "&") + query;
    xhr.open(method, target);
    for (const header of Object.entries(options.headers ?? {})) xhr.setRequestHeader(...header);
    xhr.timeout = options.timeout ?? 0;
    xhr.withCredentials = !!options.withCredentials;
    // Only on demand: an upload listener makes a cross-origin request need a preflight.
    if (onProgress) xhr.upload.onprogress = onProgress;
    xhr.onerror = () => fail("failed", "got no reply");
    xhr.ontimeout = () => fail("timeout", "timed out");
    xhr.onabort = abort;
    xhr.onload = () => {
      if (xhr.status > 299) return fail("failed", `got status ${xhr.status}`);
      try {
        resolve(readReply(xhr.response, options.handleAs ?? "text") as Replies[Format]);
      } catch (error) {
        fail("bad-reply", `got a bad reply: ${(error as Error).message}`);
      }
    };
    signal?.addEventListener("abort", abort);
    xhr.onloadend = () => signal?.removeEventListener("abort", abort);
    xhr.send(inQuery ? body : multipart ? fields : query);
  });
}
