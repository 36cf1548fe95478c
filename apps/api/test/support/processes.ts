import { Client } from './client.js';
import { freshHome } from './homes.js';
import { startServer } from './server-process.js';

export { CLI, edgewise, launch } from './server-process.js';

/** A server with a home of its own, and a client for it. */
export async function serve(settings: Record<string, string> = {}) {
  const server = await startServer({
    ...settings,
    EDGEWISE_HOME: settings.EDGEWISE_HOME ?? freshHome(),
  });
  return { ...server, api: new Client(server.url) };
}

export type Server = Awaited<ReturnType<typeof serve>>;
