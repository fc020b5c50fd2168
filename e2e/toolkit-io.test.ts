import { describe, expect, test } from "vitest";
import { openPage, startSite } from "./fixtures/toolkit-site.ts";

const FORM = `<form id="f" action="/save?v=1" method="post">
  <input name="action" value="édit"><input name="submit" value="1"><input name="title" value="old"></form>`;

/** The reply, or what the rejection tells. */
const send = (page, options) =>
  page.evaluate(
    (options) => Inkframe.io.send(options).catch(({ code, status, response }) => ({ code, status, response })),
    options,
  );

describe.each(["xhr", "iframe"])("the %s transport", (transport) => {
  test("sends a form with content merged in, and leaves the page as it was", async () => {
    const { page, received } = await openPage(FORM, { "/save": "done" });
    const before = await page.content();
    const content = { title: "a&b", tag: [1, 2], none: null };
    expect(await send(page, { transport, form: "f", content })).toBe("done");
    expect(await send(page, { transport, form: "f", method: "get" })).toBe("done");
    expect(received("/save")).toMatchObject([
      { method: "POST", search: "?v=1", body: "action=%C3%A9dit&submit=1&title=a%26b&tag=1&tag=2" },
      { method: "GET", search: "?v=1&action=%C3%A9dit&submit=1&title=old", body: "" },
    ]);
    expect(await page.content()).toBe(before);
  });

  test("sends a file as multipart", async () => {
    const { page, received } = await openPage("", { "/up": "ok" });
    await page.evaluate(
      (transport) => Inkframe.io.send({ transport, url: "/up", content: { photo: new File(["pixels"], "a.png") } }),
      transport,
    );
    expect(received("/up")[0].body).toMatch(/name="photo"; filename="a.png".*pixels/s);
  });

  test("reads plain and textarea-wrapped replies, and runs none of their scripts", async () => {
    const { page } = await openPage("", {
      "/plain": { body: '{"a":"<textarea>"}', type: "application/json" },
      "/wrapped": '<html><body>\n<textarea>{"a":"&lt;b>"}</textarea>\n</body></html>',
      "/page": "<p>Hi</p><textarea>x</textarea><script>parent.ran = true</script>",
      "/feed": { body: "<feed><item>1</item></feed>", type: "text/xml" },
    });
    expect(await send(page, { transport, url: "/plain", handleAs: "json" })).toEqual({ a: "<textarea>" });
    expect(await send(page, { transport, url: "/wrapped", handleAs: "json" })).toEqual({ a: "<b>" });
    expect(await send(page, { transport, url: "/wrapped" })).toBe('{"a":"<b>"}');
    expect(await send(page, { transport, url: "/page" })).toContain("<p>Hi</p>");
    const read = await page.evaluate(async (transport) => {
      const html = await Inkframe.io.send({ transport, url: "/page", handleAs: "html" });
      const xml = await Inkframe.io.send({ transport, url: "/feed", handleAs: "xml" });
      return [html.querySelector("p").textContent, xml.querySelector("item").textContent, window.ran];
    }, transport);
    expect(read).toEqual(["Hi", "1", undefined]);
  });

  test("rejects with a code for each way to fail", async () => {
    const { page } = await openPage("", {
      "/empty": "",
      "/hollow": "<textarea> </textarea>",
      "/prose": "Sorry",
      "/never": () => {},
      "/cut": (response) => response.destroy(),
    });
    const code = async (options) => (await send(page, { transport, ...options }))?.code;
    expect(await code({ url: "/empty" })).toBe("request-bad-reply");
    expect(await code({ url: "/empty", handleAs: "none" })).toBeUndefined();
    expect(await code({ url: "/hollow" })).toBe("request-bad-reply");
    expect(await code({ url: "/prose", handleAs: "json" })).toBe("request-bad-reply");
    expect(await code({ url: "/prose", handleAs: "xml" })).toBe("request-bad-reply");
    expect(await code({ url: "/never", timeout: 50 })).toBe("request-timeout");
    expect(await code({ url: "/cut" })).toBe("request-failed");
    expect(await code({ form: "missing" })).toBe("invalid-argument");
    expect(await code({})).toBe("invalid-argument");
    const aborted = await page.evaluate(
      (transport) =>
        Promise.all(
          [AbortSignal.abort(), AbortSignal.timeout(50)].map((signal) =>
            Inkframe.io.send({ transport, url: "/never", signal }).catch((error) => error.code),
          ),
        ),
      transport,
    );
    expect(aborted).toEqual(["request-aborted", "request-aborted"]);
    expect(await page.locator("iframe").count()).toBe(0);
  });
});

test("a raw body goes with its headers and reports progress", async () => {
  const { page, received } = await openPage("", { "/save": { status: 422, body: "Too short" } });
  const result = await page.evaluate(async () => {
    let progress = [];
    const { code, status, response } = await Inkframe.io
      .send({
        url: "/save",
        method: "PUT",
        body: "<p>a</p>",
        content: { id: 7 },
        headers: { "Content-Type": "text/html" },
        onProgress: ({ loaded, total }) => {
          progress = [loaded, total];
        },
      })
      .catch((error) => error);
    return { code, status, response, progress };
  });
  expect(result).toEqual({ code: "request-failed", status: 422, response: "Too short", progress: [8, 8] });
  expect(received("/save")).toMatchObject([
    { method: "PUT", search: "?id=7", body: "<p>a</p>", headers: { "content-type": "text/html" } },
  ]);
});

test("the iframe transport posts to another origin, whose reply it cannot read", async () => {
  const other = await startSite({ "/in": "secret" });
  const { page } = await openPage("");
  const options = { transport: "iframe", url: `${other.url}/in`, content: { a: 1 } };
  expect(await send(page, options)).toBeUndefined();
  expect(other.received("/in")).toMatchObject([{ method: "POST", body: "a=1" }]);
  expect(await send(page, { ...options, handleAs: "json" })).toMatchObject({ code: "request-bad-reply" });
  expect(await send(page, { ...options, body: "x" })).toMatchObject({ code: "invalid-argument" });
  expect(await send(page, { ...options, url: "javascript:void 0" })).toMatchObject({ code: "invalid-argument" });
});
