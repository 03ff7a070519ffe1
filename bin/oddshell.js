#!/usr/bin/env node
import { existsSync } from 'node:fs';

// Only a checkout has this script. An installed package comes built.
const prepare = new URL('../scripts/prepare.js', import.meta.url);
if (existsSync(prepare)) await import(prepare.href);

await import(new URL('../out/main/cli.js', import.meta.url).href);
