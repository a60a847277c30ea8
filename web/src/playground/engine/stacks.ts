// A browser's stack holds only a thousand or so of L's calls, so lrun asks for the next stack every so often: see
// src/platform/wasm/stack.cpp. With JavaScript Promise Integration (JSPI) it gets one, while the one before waits.
// Without, it goes on where it is. Either way an overflow is caught here, and lrun makes its own message of it.

type Call = (...values: number[]) => unknown;

const { Suspending, promising } = WebAssembly as unknown as {
  Suspending?: new (call: Call) => Call;
  promising: (call: Call) => Call;
};

/** Firefox has an error of its own for this. */
export function isOverflow(error: unknown): boolean {
  return error instanceof RangeError || (error instanceof Error && error.name === "InternalError");
}

/** Calls an export so that it may ask for further stacks. */
export async function enter(call: Call, ...values: number[]): Promise<void> {
  await (Suspending ? promising(call) : call)(...values);
}

/** The import next_stack. `runTask` gives the export run_task, once there is one. */
export function nextStack(runTask: () => Call, onOverflow: () => void): Call {
  const caught = (error: unknown) => {
    if (!isOverflow(error)) throw error;
    onOverflow();
    return false;
  };
  if (Suspending) {
    // It starts from the event loop, or else JavaScript's own stack would grow with each.
    const onNewStack = (task: number) => Promise.resolve().then(() => enter(runTask(), task));
    return new Suspending((task) => onNewStack(task).then(() => true, caught));
  }
  return (task) => {
    try {
      runTask()(task);
      return true;
    } catch (error) {
      return caught(error);
    }
  };
}
