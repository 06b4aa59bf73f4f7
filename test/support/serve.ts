import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import mime from "mime";
import { onTestFinished } from "vitest";

/** Serves a built folder under `base` on loopback, as a plain file host would, until the test ends. Returns its URL. */
export async function serve(folder, base = "/") {
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, "http://localhost").pathname).replace(/\/$/, "/index.html");
    const data = path.startsWith(base) && (await readFile(join(folder, path.slice(base.length))).catch(() => false));
    // Browsers ask for an icon unbidden.
    const status = data ? 200 : path === "/favicon.ico" ? 204 : 404;
    response.writeHead(status, { "content-type": mime.getType(path) ?? "application/octet-stream" });
    response.end(data || "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}${base}`;
}
