import * as v from 'valibot';

export const dialogSchema = v.object({
  kind: v.picklist(['alert', 'confirm', 'prompt']),
  message: v.string(),
  defaultValue: v.optional(v.string()),
});

/** An `alert`, `confirm` or `prompt`, as a page asks for it. */
export type Dialog = v.InferOutput<typeof dialogSchema>;

/** The text entered, which is empty unless it was a prompt. Null is Cancel. */
export type Answer = string | null;

export interface Question extends Dialog {
  title: string;
  acceptLabel?: string;
  cancelLabel?: string;
}
