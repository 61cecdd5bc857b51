import type { Message, MessageStrategy, MessageWriter, RequestMessage, ResponseMessage } from 'vscode-languageserver';

const enum Stage {
  Waiting,
  Serving,
  ShutDown,
}

const NOT_INITIALIZED = { code: -32002, message: 'The server has not been initialized.' };
const INITIALIZED = { code: -32600, message: 'The server has been initialized already.' };
const SHUT_DOWN = { code: -32600, message: 'The server has been shut down.' };

/** Refuses the requests, and drops the notifications, that come before `initialize` or after `shutdown`. */
export function lifecycle(writer: MessageWriter): MessageStrategy {
  let stage = Stage.Waiting;
  const errorFor = (method: string): ResponseMessage['error'] => {
    if (stage === Stage.ShutDown) return SHUT_DOWN;
    if (stage === Stage.Waiting) return method === 'initialize' ? undefined : NOT_INITIALIZED;
    return method === 'initialize' ? INITIALIZED : undefined;
  };
  return {
    handleMessage(message: Message, next) {
      const { id, method } = message as Partial<RequestMessage>;
      const error = method === undefined || method === 'exit' ? undefined : errorFor(method);
      if (error) return id === undefined ? undefined : writer.write({ jsonrpc: '2.0', id, error } as ResponseMessage);
      if (method === 'initialize') stage = Stage.Serving;
      if (method === 'shutdown') stage = Stage.ShutDown;
      return next(message);
    },
  };
}
