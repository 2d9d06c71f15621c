// A folder of files for one test.

import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export class Scratch {
  readonly root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "misnomer-test-")));

  path(name: string) {
    return path.join(this.root, name);
  }

  write(name: string, text: string, mode = 0o644) {
    fs.writeFileSync(this.place(name), text, { mode });
    return this.path(name);
  }

  script(name: string, body = "") {
    return this.write(name, `#!/bin/sh\n${body}\n`, 0o755);
  }

  link(name: string, target: string) {
    fs.symlinkSync(target, this.place(name));
    return this.path(name);
  }

  read(name: string) {
    return fs.existsSync(this.path(name)) ? fs.readFileSync(this.path(name), "utf8") : undefined;
  }

  remove() {
    fs.rmSync(this.root, { recursive: true, maxRetries: 5 });
  }

  private place(name: string) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    return this.path(name);
  }
}
