/** A site whose pages can be embedded in an `iframe`. */
export interface MediaProvider {
  /** Shown to the author, and the frame's title where they give none. */
  readonly name: string;
  /** The address of the player for a URL of this site, or nothing for any other URL. */
  embed(url: URL): string | null | undefined;
}

/** Seconds from `90`, `90s` or `1h2m3s`. */
function seconds(time: string | null): number {
  const [, hours = 0, minutes = 0, rest = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?$/.exec(time ?? "") ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(rest);
}

function youTube({ hostname, pathname, searchParams, href }: URL): string | null {
  const site = /^(?:(?:www|m|music)\.)?(youtube\.com|youtube-nocookie\.com|youtu\.be)$/.exec(hostname)?.[1];
  if (!site) return null;
  if (/^\/embed\/[\w-]{11}$/.test(pathname)) return href.replace(/^http:/, "https:");
  const list = searchParams.get("list");
  const paths: Record<string, string | null> = { "/watch": searchParams.get("v"), "/playlist": list && "videoseries" };
  const id =
    site === "youtu.be" ? pathname.slice(1) : (paths[pathname] ?? /^\/(?:shorts|live|v)\/(.*)/.exec(pathname)?.[1]);
  if (!id || !/^[\w-]{11}\/?$/.test(id)) return null;
  const player = new URL(`https://www.${site === "youtu.be" ? "youtube.com" : site}/embed/${id.slice(0, 11)}`);
  const start = seconds(searchParams.get("t") ?? searchParams.get("start"));
  if (list) player.searchParams.set("list", list);
  if (start) player.searchParams.set("start", String(start));
  return player.href;
}

function vimeo({ hostname, pathname, hash, href }: URL): string | null {
  if (hostname === "player.vimeo.com") return /^\/video\/\d+$/.test(pathname) ? href.replace(/^http:/, "https:") : null;
  if (!/^(www\.)?vimeo\.com$/.test(hostname)) return null;
  // An unlisted video has a key after its number.
  const [, id, key] =
    /^(?:\/channels\/[^/]+|\/[^/]+\/[^/]+\/videos?)?\/(\d+)(?:\/([\da-f]+))?\/?$/.exec(pathname) ?? [];
  if (!id) return null;
  return `https://player.vimeo.com/video/${id}${key ? `?h=${key}` : ""}${/^#t=\w+$/.test(hash) ? hash : ""}`;
}

export const BUILT_IN_PROVIDERS: readonly MediaProvider[] = [
  { name: "YouTube", embed: youTube },
  { name: "Vimeo", embed: vimeo },
];
