// What passes from one app to another, by way of their host pages and the shell.
import * as v from 'valibot';

export interface WareMessagesToFrame {
  wareEvent: { event: string; data: unknown };
  route: string;
}

export const WARE_MESSAGE_SCHEMAS = [
  v.object({ oddshell: v.literal('wareEvent'), event: v.string(), data: v.unknown() }),
  v.object({ oddshell: v.literal('navigate'), slug: v.string(), route: v.optional(v.string()) }),
] as const;
