// Programs refer to pictures on the author's own disk. The picture itself is elsewhere on the clipboard, or nowhere.
import { readAsDataURL } from "inkframe/io";
import { all, attribute } from "./dom.js";
import { pictureURL, readPictures } from "./rtf.js";

const isLocal = (image: Element): boolean =>
  /^($|file:|blob:|cid:|webkit-fake-url:|[a-z]:\\|\\\\)/i.test(attribute(image, "src").trim());

/** Pairs by Word's shape numbers, else by order, and that only if the counts agree: a wrong picture is worse than none. */
function recoverFromRTF(images: readonly Element[], rtf: string): void {
  const pictures = readPictures(rtf);
  const byShape = new Map(pictures.map((picture) => [picture.shape, picture]));
  const photos = images.filter((image) => attribute(image, "data-shape") !== "drawing");
  const inOrder = [photos, photos.filter(isLocal)].find(({ length }) => length === pictures.length);
  for (const [index, image] of (inOrder ?? photos).entries()) {
    const picture = byShape.get(attribute(image, "data-shape") || "none") ?? (inOrder && pictures[index]);
    if (picture && isLocal(image)) image.setAttribute("src", pictureURL(picture));
  }
}

/** Embeds the local images that can be found and removes the others. Returns a promise if it has files to read before `done`. */
export function recoverImages(
  root: Element,
  data: DataTransfer,
  mayUseFiles: boolean,
  done: (lost: number) => void,
): Promise<void> | undefined {
  const images = all(root, 'img,[src^="file:" i]');
  const rtf = images.some(isLocal) ? data.getData("text/rtf") : "";
  recoverFromRTF(images, rtf);

  const missing = images.filter(isLocal);
  const files = [...data.files].filter(({ type }) => mayUseFiles && type.startsWith("image/"));
  const byName = new Map(files.map((file) => [file.name, file]));
  // Beside RTF with text, a file is a picture of the whole selection.
  const inOrder = files.length === missing.length && !(rtf && root.textContent.trim());
  const reading = missing.flatMap((image, index) => {
    const src = attribute(image, "src");
    const file = byName.get(src.split(/[/\\]/).pop() as string) ?? (inOrder && files[index]);
    // Safari hands over pictures as blobs of the page's own.
    const blob = file || (src.startsWith(`blob:${origin}/`) && fetch(src).then((response) => response.blob()));
    return blob
      ? Promise.resolve(blob)
          .then(readAsDataURL)
          .then((url) => image.setAttribute("src", url))
      : [];
  });

  function removeLost(): void {
    const lost = missing.filter(isLocal);
    for (const image of lost) image.remove();
    done(lost.length);
  }
  return reading.length ? Promise.allSettled(reading).then(removeLost) : void removeLost();
}
