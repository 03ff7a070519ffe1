// What a browser does for any page. Only the menu bar listens for these keys, so an app gets them first.
import * as v from 'valibot';

interface PageTool {
  label: string;
  /** As Electron's menus write them. The menu shows the first. */
  keys: string[];
  /** Where those keys mean something else on a Mac. */
  macKeys?: string[];
}

const TOOLS = {
  print: { label: 'Print…', keys: ['CmdOrCtrl+P'] },
  find: { label: 'Find in app…', keys: ['CmdOrCtrl+F'] },
  zoomIn: { label: 'Zoom in', keys: ['CmdOrCtrl+Plus', 'CmdOrCtrl+=', 'CmdOrCtrl+numadd'] },
  zoomOut: { label: 'Zoom out', keys: ['CmdOrCtrl+-', 'CmdOrCtrl+numsub'] },
  actualSize: { label: 'Actual size', keys: ['CmdOrCtrl+0', 'CmdOrCtrl+num0'] },
  back: { label: 'Back', keys: ['Alt+Left'], macKeys: ['Cmd+['] },
  forward: { label: 'Forward', keys: ['Alt+Right'], macKeys: ['Cmd+]'] },
} satisfies Record<string, PageTool>;

export type PageToolName = keyof typeof TOOLS;
export const PAGE_TOOLS: Record<PageToolName, PageTool> = TOOLS;
export const pageToolSchema = v.picklist(Object.keys(TOOLS) as PageToolName[]);

export const findRequestSchema = v.object({
  action: v.picklist(['search', 'next', 'previous', 'close']),
  text: v.string(),
});
export type FindRequest = v.InferOutput<typeof findRequestSchema>;

/** The relay passes on to a page only what has a `body`. */
export interface FindResult {
  body: { current: number; total: number };
}
