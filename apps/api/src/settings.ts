import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import envPaths from 'env-paths';
import { z } from 'zod';
import { invalid } from './errors.js';

/** The checkout, or the installed package: the folder that holds `models/` and `datasets/`. */
export const PACKAGE_ROOT = fileURLToPath(new URL('../../..', import.meta.url));

export const VERSION = (
  JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string }
).version;

const flag = z
  .enum(['0', '1', 'true', 'false'], 'must be 0 or 1')
  .optional()
  .transform((value) => value === '1' || value === 'true');

function whole(min: number, max: number, fallback: number): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number(error).int(error).min(min, error).max(max, error).default(fallback);
}

const origin = z.string().refine((text) => URL.canParse(text) && new URL(text).origin === text, {
  error: 'must list origins such as https://example.org, separated by commas',
});

const environmentSchema = z.object({
  PORT: whole(0, 65535, 8000),
  HOST: z.string().default('127.0.0.1'),
  EDGEWISE_HOME: z.string().default(envPaths('edgewise', { suffix: '' }).data),
  EDGEWISE_DATA_MIRROR: z.string().optional(),
  EDGEWISE_OFFLINE: flag,
  EDGEWISE_DEBUG: flag,
  EDGEWISE_TOKEN: z
    .string()
    .regex(/^[!-~]+$/, 'must be printable ASCII without spaces')
    .optional(),
  EDGEWISE_CORS_ORIGINS: z
    .string()
    .transform((text) => text.split(/[\s,]+/).filter(Boolean))
    .pipe(z.array(origin))
    .default([]),
  EDGEWISE_RATE_LIMIT: whole(0, 1_000_000, 0),
  EDGEWISE_TRUST_PROXY: flag,
  EDGEWISE_DEADLINE_SECONDS: whole(1, 86_400, 120),
  EDGEWISE_LOG_LEVEL: z.enum(['silent', 'error', 'warn', 'info', 'debug']).default('warn'),
  EDGEWISE_RESUME: z.string().optional(),
  EDGEWISE_PYTHON: z.string().optional(),
});

export interface Settings {
  port: number;
  host: string;
  home: string;
  mirror?: string;
  offline: boolean;
  debug: boolean;
  token?: string;
  corsOrigins: string[];
  /** API requests per minute from one address; 0 is no limit. */
  rateLimit: number;
  trustProxy: boolean;
  deadlineMs: number;
  logLevel: string;
  resumeFile?: string;
  python?: string;
}

export function readSettings(environment: NodeJS.ProcessEnv = process.env): Settings {
  const given = Object.entries(environment).filter(([, value]) => value);
  const { data, error } = environmentSchema.safeParse(Object.fromEntries(given));
  if (error)
    throw invalid(`Setting ${String(error.issues[0].path[0])}: ${error.issues[0].message}`);
  return {
    port: data.PORT,
    host: data.HOST,
    home: resolve(data.EDGEWISE_HOME),
    mirror: data.EDGEWISE_DATA_MIRROR,
    offline: data.EDGEWISE_OFFLINE,
    debug: data.EDGEWISE_DEBUG,
    token: data.EDGEWISE_TOKEN,
    corsOrigins: data.EDGEWISE_CORS_ORIGINS,
    rateLimit: data.EDGEWISE_RATE_LIMIT,
    trustProxy: data.EDGEWISE_TRUST_PROXY,
    deadlineMs: data.EDGEWISE_DEADLINE_SECONDS * 1000,
    logLevel: data.EDGEWISE_LOG_LEVEL,
    resumeFile: data.EDGEWISE_RESUME,
    python: data.EDGEWISE_PYTHON,
  };
}
