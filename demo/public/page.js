export const byId = (id) => document.getElementById(id);

/** Strings among the children stay text. */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Gives a function that runs `task` once its calls have paused, so that typing never waits for it. */
export function afterPause(task) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(task, 400);
  };
}
