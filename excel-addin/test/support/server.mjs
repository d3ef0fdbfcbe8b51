import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const JAR = fileURLToPath(new URL("../../../server/target/flowshop.jar", import.meta.url));
const JAVA = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";

// The optimising compiler would take a core from the browser, and these searches are short.
const JAVA_OPTIONS = ["--add-modules=jdk.incubator.vector", "-Xmx512m", "-XX:TieredStopAtLevel=1"];

/** The built jar, on a free port, with a folder of its own for the certificate. */
export async function startServer(port = 0) {
  const home = mkdtempSync(join(tmpdir(), "flowshop-home-"));
  const java = spawn(JAVA, [...JAVA_OPTIONS, "-jar", JAR, "serve", "--port", `${port}`], {
    env: { ...process.env, FLOWSHOP_HOME: home },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const ended = once(java, "close");
  process.on("exit", () => java.kill());
  let log = "";
  const url = await new Promise((resolve, reject) => {
    for (const input of [java.stdout, java.stderr]) {
      createInterface({ input }).on("line", (line) => {
        log += `${line}\n`;
        const [address] = /https:\/\/localhost:\d+/.exec(line) ?? [];
        if (address) {
          resolve(address);
        }
      });
    }
    ended.then(() => reject(new Error(`The server did not start:\n${log}`)), reject);
  });
  return {
    url,
    home,
    async stop() {
      java.kill();
      await ended;
      rmSync(home, { recursive: true, force: true });
    },
  };
}
