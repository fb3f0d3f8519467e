"""`socket://host:port`, for serial device servers and network readers.

This uses asyncio's TCP: pyserial's leaves Nagle's delay on and blocks when it closes.
"""

import asyncio
import socket
from urllib.parse import urlsplit

from tagbench.errors import BadInput, PortError, PortLost, PortMissing
from tagbench.link.port import Port, Receiver, now, sleep_until
from tagbench.text import system_reason, tr

CONNECT_SECONDS = 5


class TcpPort(Port):
    latency = 0.25

    def __init__(self, name: str) -> None:
        self.name = name
        try:
            parts = urlsplit(name)
            host, number = parts.hostname, parts.port
        except ValueError:
            host = number = None
        if not host or not number:
            raise BadInput(
                tr("“{port}” is not a network address.", port=name),
                tr("Write it as socket://host:port. FEIG network readers use port 10001."),
            )
        self._host, self._number = host, number
        self._transport: asyncio.Transport | None = None

    async def open(self, receiver: Receiver) -> None:
        loop = asyncio.get_running_loop()
        advice = tr("Check the address, the network, and that no other program is connected.")
        try:
            async with asyncio.timeout(CONNECT_SECONDS):
                self._transport, _ = await loop.create_connection(
                    lambda: _Listener(receiver, self.gone()), self._host, self._number
                )
        except (socket.gaierror, UnicodeError) as error:
            what = tr("The host name in {port} is unknown.", port=self.name)
            raise PortMissing(what, advice) from error
        except TimeoutError as error:
            raise PortError(tr("{port} does not respond.", port=self.name), advice) from error
        except ConnectionRefusedError as error:
            what = tr("{port} refused the connection.", port=self.name)
            raise PortMissing(what, advice) from error
        except OSError as error:
            what = tr(
                "{port} cannot be reached: {cause}.", port=self.name, cause=system_reason(error)
            )
            raise PortMissing(what, advice) from error

    async def write(self, data: bytes, not_before: float) -> float:
        await sleep_until(not_before)
        if self._transport is None or self._transport.is_closing():
            raise self.gone()
        started = now()
        self._transport.write(data)
        return started

    async def close(self) -> None:
        if self._transport:
            self._transport.abort()
            await asyncio.sleep(0)  # the socket closes on the loop's next round

    def gone(self) -> PortLost:
        return PortLost(
            tr("The connection to {port} was closed.", port=self.name),
            tr("Check the network and the reader's power, then connect again."),
        )


class _Listener(asyncio.Protocol):
    def __init__(self, receiver: Receiver, gone: PortLost) -> None:
        self._receiver = receiver
        self._gone = gone

    def data_received(self, data: bytes) -> None:
        self._receiver.received(data, now())

    def connection_lost(self, exc: Exception | None) -> None:
        self._receiver.lost(self._gone)
