import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { LOOPBACK } from '../server/sandbox/ports.ts';

interface Listener {
  port: number;
  close(): void;
}

async function listen(serve: (socket: Socket) => void): Promise<Listener> {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    serve(socket.on('error', () => {}).on('close', () => sockets.delete(socket)));
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

/** Puts a loopback server `roundTripMs` away: half on the way there, and half on the way back. */
export function startDelayingProxy(url: string, roundTripMs: number): Promise<Listener> {
  function carry(from: Socket, to: Socket): void {
    from.on('data', (chunk) => setTimeout(() => to.write(chunk), roundTripMs / 2));
    from.on('close', () => setTimeout(() => to.destroy(), roundTripMs / 2));
  }
  return listen((near) => {
    const far = connect({ port: Number(new URL(url).port), host: LOOPBACK, noDelay: true });
    carry(
      near,
      far.on('error', () => {}),
    );
    carry(far, near);
  });
}

/** Accepts connections, and never says a word. */
export function startSilentServer(): Promise<Listener> {
  return listen(() => {});
}
