// The two programs that Emscripten writes. tools/pack.ts gives these names their files.

declare module "longhand:browser" {
  export interface Library {
    HEAPU8: Uint8Array;
    _longhand_inbox(size: number): number;
    _longhand_hold(): void;
    _longhand_answer(): number;
  }
  export default function start(options: {
    wasmBinary: Uint8Array;
    locateFile: (name: string) => string;
  }): Promise<Library>;
}

declare module "longhand:command" {
  export interface Stream {
    fd: number;
    /** The system's own descriptor. */
    nfd: number;
    tty: boolean;
    seekable: boolean;
  }
  export interface Program {
    callMain(args: string[]): number;
    _fflush(stream: 0): number;
    FS: {
      getStream(fd: number): Stream;
      open: (path: string, flags: number, mode: number) => Stream;
      write: (stream: Stream, memory: Int8Array, first: number, length: number, position?: number) => number;
    };
  }
  export default function start(options: {
    thisProgram: string;
    locateFile: () => string;
    countShield: (change: number) => void;
    isInterrupted: () => number;
  }): Promise<Program>;
}
