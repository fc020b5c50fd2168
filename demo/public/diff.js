/** How far to go in each list, from `i` and `j`, to the nearest line that both have. Blank lines do not count. */
function nextMatch(before, i, after, j) {
  const [seenBefore, seenAfter] = [new Map(), new Map()];
  for (let step = 0; i + step < before.length || j + step < after.length; step++) {
    const [old, fresh] = [before[i + step], after[j + step]];
    if (old && !seenBefore.has(old)) seenBefore.set(old, step);
    if (fresh && !seenAfter.has(fresh)) seenAfter.set(fresh, step);
    if (seenAfter.has(old)) return [step, seenAfter.get(old)];
    if (seenBefore.has(fresh)) return [seenBefore.get(fresh), step];
  }
  return [before.length - i, after.length - j];
}

/** The runs of lines that differ. It is greedy: quick on large input, and not always the shortest. */
export function changedLines(oldText, newText) {
  const [before, after] = [oldText.split("\n"), newText.split("\n")];
  const changes = [];
  for (let i = 0, j = 0; i < before.length || j < after.length; ) {
    const same = before[i] === after[j];
    const [gone, come] = same ? [1, 1] : nextMatch(before, i, after, j);
    if (!same) changes.push({ line: i + 1, removed: before.slice(i, i + gone), added: after.slice(j, j + come) });
    i += gone;
    j += come;
  }
  return changes;
}

/** How many characters two texts share at their start, and at their end. */
export function sharedEnds(a, b) {
  const most = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < most && a[start] === b[start]) start++;
  while (end < most - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  return [start, end];
}
