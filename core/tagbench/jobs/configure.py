"""Reads and changes a reader's settings without losing the reader."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from tagbench.commands.dialect import Route
from tagbench.errors import BadInput, Forbidden, NoAnswer, NotVerified, PortError, Unsupported
from tagbench.jobs.discover import find_again
from tagbench.jobs.progress import Progress, unwatched
from tagbench.link.turns import uninterrupted
from tagbench.reader.channel import PROBE_SECONDS, Channel
from tagbench.reader.reader import Reader
from tagbench.settings.kinds import Value
from tagbench.settings.setting import Image, Setting, Store, values_of
from tagbench.text import tr

_START_UP_PROBES = 5


@dataclass(frozen=True)
class Change:
    setting: Setting
    store: Store
    old: Value
    new: Value


async def read_settings(reader: Reader) -> dict[Store, Image]:
    access = reader.settings()
    async with reader.channel.link.turn():
        await reader.tag_access.give_back()  # or our own pause of scan mode would show
        return {store: await access.read(store) for store in access.stores}


async def plan_changes(
    reader: Reader, values: Mapping[str, Value], permanent: bool
) -> list[Change]:
    """What differs from the reader as it is now. Nothing is written."""
    access = reader.settings()
    declared = {setting.key: setting for setting in access.declared}
    if not permanent and Store.ACTIVE not in access.stores:
        raise Unsupported(tr("This reader cannot try settings out: it stores each one for good."))
    changes = []
    for store, image in (await read_settings(reader)).items():
        if store is Store.SAVED and not permanent:
            continue
        present = values_of(access.declared, image)
        for key, value in values.items():
            if key not in present:
                raise BadInput(tr("This reader has no setting “{name}”.", name=key))
            if value != present[key]:
                changes.append(
                    Change(declared[key], store, present[key], declared[key].check(value))
                )
    return changes


async def carry_out(reader: Reader, changes: list[Change], progress: Progress = unwatched) -> None:
    """Write what differs, and read it back. After a failure it can simply be run again."""
    moving = [change for change in changes if change.setting.reaches_reader]
    steps = _by_block(change for change in changes if change not in moving)
    async with reader.channel.link.turn():
        await reader.tag_access.give_back()
        routes = await _new_routes(reader, moving)
        for done, step in enumerate(steps):
            progress(done, len(steps) + bool(moving), tr(step[0].setting.group.title))
            await _write(reader, step)
        if moving:
            progress(len(steps), len(steps) + 1, tr("Following the reader to its new settings"))
            await uninterrupted(_move(reader, moving, routes))


def _by_block(changes: Iterable[Change]) -> list[list[Change]]:
    blocks: dict[tuple[Store, str], list[Change]] = {}
    for change in changes:
        blocks.setdefault((change.store, change.setting.block), []).append(change)
    return list(blocks.values())


async def _patched(reader: Reader, step: list[Change]) -> tuple[Image, Image]:
    """The block as the reader has it now, and with the changes in it."""
    block = step[0].setting.block
    data = await reader.settings().read_block(block, step[0].store)
    if data is None:
        raise Unsupported(tr("The reader no longer gives its block {block}.", block=block))
    image: Image = {block: data}
    for change in step:
        if change.setting.get(image) != change.new:
            image = change.setting.put(image, change.new)
    return {block: data}, image


async def _write(reader: Reader, step: list[Change], then: Iterable[Route] = ()) -> None:
    """`then` are the routes on which the reader may answer once the block is written."""
    access, store, block = reader.settings(), step[0].store, step[0].setting.block
    old, new = await _patched(reader, step)
    if old == new:
        return
    with suppress(NoAnswer):  # reading back tells
        await access.write_block(block, new[block], store)
    if then and not await reader.channel.follow(then):
        await find_again(reader)
    found = {block: await access.read_block(block, store) or b""}
    wanted, got = values_of(access.declared, new), values_of(access.declared, found)
    if wrong := [s for s in access.declared if wanted.get(s.key) != got.get(s.key)]:
        names = ", ".join(tr(setting.label) for setting in wrong)
        raise NotVerified(
            tr("The reader did not keep what was written for: {names}.", names=names),
            tr("Read its settings again to see what it holds."),
        )


async def _new_routes(reader: Reader, moving: list[Change]) -> dict[Store, Route]:
    """Where the reader will be. Raises, before anything is written, if it could not be followed."""
    channel, routes = reader.channel, {}
    for step in _by_block(moving):
        route = reader.settings().route_for((await _patched(reader, step))[1])
        if any(change.setting.needs_restart for change in step):
            await _check_line(channel, route)
        else:
            route = replace(route, line=channel.route.line)
        here = replace(route, line=channel.route.line)
        if here != channel.route and await Channel(channel.link, channel.dialect, here).follow(
            [here], PROBE_SECONDS
        ):
            raise Forbidden(
                tr("Another reader on this bus has the address {n}.", n=route.address),
                tr("Choose a free one."),
            )
        routes[step[0].store] = route
    return routes


async def _check_line(channel: Channel, route: Route) -> None:
    if channel.link.port.line is None:
        raise PortError(
            tr(
                "The line settings cannot be changed through {port}: the reader could not be "
                "followed.",
                port=channel.link.port.name,
            ),
            tr("Connect it to a serial port of this computer for that."),
        )
    if route.line:
        await channel.link.configure(route.line)  # the next exchange sets the present one again


async def _move(reader: Reader, moving: list[Change], routes: dict[Store, Route]) -> None:
    access, channel = reader.settings(), reader.channel
    steps = {step[0].store: step for step in _by_block(moving)}
    if saved := steps.get(Store.SAVED):
        await _write(reader, saved)
    if saved and routes[Store.SAVED].line != channel.route.line:
        active = await access.read(Store.ACTIVE)
        with suppress(NoAnswer):
            await access.restart()
        if not await channel.follow([routes[Store.SAVED]] * _START_UP_PROBES):
            await find_again(reader)
        await _put_back(reader, active)
    if active_step := steps.get(Store.ACTIVE):
        here = replace(routes[Store.ACTIVE], line=channel.route.line)
        await _write(reader, active_step, then=[here, channel.route])


async def _put_back(reader: Reader, active: Image) -> None:
    """What was in RAM only before a restart."""
    access = reader.settings()
    before = values_of(access.declared, active)
    after = values_of(access.declared, await access.read(Store.ACTIVE))
    lost = (
        Change(setting, Store.ACTIVE, after[setting.key], before[setting.key])
        for setting in access.declared
        if not setting.reaches_reader and before.get(setting.key) != after.get(setting.key)
    )
    for step in _by_block(lost):
        await _write(reader, step)
