// The page's end of the Worker.

import { inWords, type FromWorker, type Message, type Tasks, type ToWorker } from "./protocol.ts";

/** The library refused the request, or failed. */
export class Refusal extends Error {
  readonly about: Message;

  constructor(about: Message) {
    super(inWords(about));
    this.about = about;
  }
}

/** The work was stopped before its reply came. */
export class Stopped extends Error {}

interface Waiting {
  resolve: (reply: string) => void;
  reject: (reason: Error) => void;
}

export class Solver {
  private readonly script: string;
  private readonly packedProgram: string;
  private readonly busyChanged: (isBusy: boolean) => void;
  private worker?: Worker;
  private mesh?: { name: string; bytes: Uint8Array };
  private readonly waiting: Waiting[] = [];
  private lastReply: Promise<unknown> = Promise.resolve();
  private hasReplied = false;

  constructor(script: string, packedProgram: string, busyChanged: (isBusy: boolean) => void) {
    this.script = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    this.packedProgram = packedProgram;
    this.busyChanged = busyChanged;
    this.running(); // It compiles while the page is laid out.
  }

  /** Replies come in the order of the requests. Rejects with Refusal or Stopped. */
  async ask<Task extends keyof Tasks>(task: Task, request: Tasks[Task][0]): Promise<Tasks[Task][1]> {
    const pending = new Promise<string>((resolve, reject) => this.waiting.push({ resolve, reject }));
    this.lastReply = pending.catch(() => undefined);
    this.busyChanged(true);
    // Half of a pair of surrogates is no text that the library could read.
    const mended = (_: string, value: unknown): unknown =>
      typeof value === "string" ? value.replace(/\p{Cs}/gu, "\ufffd") : value;
    this.post({ request: JSON.stringify({ task, ...request }, mended) });
    const reply = JSON.parse(await pending) as Tasks[Task][1] | { error: Message };
    if ("error" in reply) {
      throw new Refusal(reply.error);
    }
    return reply;
  }

  /** Tells what kind of file this is. */
  open(name: string, bytes: Uint8Array): Promise<Tasks["open"][1]> {
    this.post({ name: "", bytes }); // Under its own name it might displace the open mesh.
    return this.ask("open", { name });
  }

  /** Gives the library the mesh file that a problem may name. */
  useMesh(mesh: { name: string; bytes: Uint8Array } | undefined): void {
    if (this.mesh ?? mesh) {
      this.stop(); // A new Worker has forgotten the mesh before.
      this.mesh = mesh;
    }
  }

  /** Lets the work in hand finish if it does so soon, since that is quicker than a new Worker. */
  async giveWay(): Promise<void> {
    const patience = new Promise((resolve) => setTimeout(resolve, this.hasReplied ? 200 : 2000, "late"));
    const awaited = this.lastReply;
    if ((await Promise.race([awaited, patience])) === "late" && awaited === this.lastReply) {
      this.stop();
    }
  }

  stop(reason: Error = new Stopped()): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.hasReplied = false;
    for (const { reject } of this.waiting.splice(0)) {
      reject(reason);
    }
    this.busyChanged(false);
  }

  private post(message: ToWorker): void {
    this.running().postMessage(message);
  }

  private running(): Worker {
    if (!this.worker) {
      const worker = (this.worker = new Worker(this.script));
      worker.onmessage = (event: MessageEvent<FromWorker>): void => {
        if (worker === this.worker) {
          this.take(event.data);
        }
      };
      worker.onerror = (event): void => {
        this.take({ crash: event.message });
      };
      this.post({ packedProgram: this.packedProgram });
      if (this.mesh) {
        this.post(this.mesh);
      }
    }
    return this.worker;
  }

  private take(message: FromWorker): void {
    if ("crash" in message) {
      const remedy = "try a coarser mesh, or a browser from 2023 or later. Your typing is kept";
      this.stop(new Refusal({ cause: `the solver failed (${message.crash})`, remedy, place: "", line: 0, column: 0 }));
      return;
    }
    this.hasReplied = true;
    this.waiting.shift()?.resolve(message.reply);
    this.busyChanged(this.waiting.length > 0);
  }
}
