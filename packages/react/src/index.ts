"use client";
import { Editor, type EditorOptions } from "inkframe";
import { bindValue } from "inkframe/form";
import {
  type CSSProperties,
  createElement,
  forwardRef,
  type TextareaHTMLAttributes,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
} from "react";

type FieldProps = Pick<
  TextareaHTMLAttributes<HTMLTextAreaElement>,
  | "id"
  | "name"
  | "form"
  | "disabled"
  | "readOnly"
  | "required"
  | "minLength"
  | "maxLength"
  | "placeholder"
  | "aria-label"
  | "aria-labelledby"
>;

export interface InkframeEditorProps extends FieldProps {
  /** The HTML, where state controls it. */
  value?: string;
  /** The initial HTML, where it does not. */
  defaultValue?: string;
  /** Gets the HTML after each edit. */
  onChange?(html: string): void;
  /** Read once. Give the component another `key` to apply new ones. */
  options?: EditorOptions;
  className?: string;
  style?: CSSProperties;
}

/** An editor, which the server renders as a textarea. Its `ref` is the `Editor`, or null until that exists. */
export const InkframeEditor = forwardRef<Editor | null, InkframeEditorProps>(function InkframeEditor(props, ref) {
  const { value, defaultValue, onChange, options, className, style, ...fieldProps } = props;
  const [initial] = useState({ html: value ?? defaultValue ?? "", options });
  const [editor, setEditor] = useState<Editor | null>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const listener = useRef(onChange);
  const receive = useRef<(html: string) => void>(undefined);

  useEffect(() => {
    listener.current = onChange;
  });
  useEffect(() => {
    const created = new Editor(initial.options, field.current ?? undefined);
    receive.current = bindValue(created, (html) => listener.current?.(html));
    setEditor(created);
    return () => created.destroy();
  }, [initial]);
  // Only a change of value is passed on, so that what was typed before hydration stays.
  const received = useRef(value);
  useEffect(() => {
    if (value !== undefined && value !== received.current) receive.current?.(value ?? "");
    received.current = value;
  }, [value]);
  useImperativeHandle<Editor | null, Editor | null>(ref, () => editor, [editor]);

  const textarea = createElement("textarea", { ...fieldProps, ref: field, defaultValue: initial.html });
  return createElement("div", { className, style }, textarea);
});
