// The limits, the labels and the reset all come from the form's own markup.
const plugins = "undo redo | bold italic createLink | insertUnorderedList insertOrderedList | drafts".split(" ");
for (const id of ["abstract", "outline"]) new Inkframe.Editor({ plugins, height: "150px" }, id);
