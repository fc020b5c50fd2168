import { defineMessages } from "inkframe/core";

export const messages = defineMessages("breadcrumb", {
  path: "Element path",
  actions: "Actions for {tag}",
  selectElement: "Select element",
  selectElementContents: "Select contents",
  moveToElementStart: "Move cursor to start",
  moveToElementEnd: "Move cursor to end",
  unwrapElement: "Remove element, keep contents",
  deleteElementContents: "Delete contents",
  deleteElement: "Delete element",
});
