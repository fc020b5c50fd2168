export class HTTPError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** Reads a posted form of at most `limit` bytes. */
export async function readForm(request, limit) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    // The rest is read and dropped: a browser that is cut off while it sends never sees the reply.
    if (size <= limit) chunks.push(chunk);
  }
  if (size > limit) throw new HTTPError(413, "The request is too large.");
  const headers = { "content-type": request.headers["content-type"] ?? "" };
  return new Response(Buffer.concat(chunks), { headers }).formData().catch(() => {
    throw new HTTPError(400, "The request is not a form.");
  });
}
