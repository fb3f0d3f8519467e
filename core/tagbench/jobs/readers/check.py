"""The reader check: the link, every query, the tag at hand, and what the reader has shown."""

from collections.abc import Iterable
from dataclasses import asdict

from tagbench.errors import (
    ReaderError,
    TagError,
    Unsupported,
)
from tagbench.families import FAMILIES
from tagbench.hexbytes import to_hex
from tagbench.jobs.doors.check import OnVerdict, check_door
from tagbench.jobs.readers.check_result import Result
from tagbench.jobs.readers.link_check import (
    check_command,
    check_link,
    identify_anew,
    read_only_commands,
)
from tagbench.jobs.settings.read import read_settings
from tagbench.jobs.tags.hidden import search_again
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.read import read_tag
from tagbench.progress import Progress, unwatched
from tagbench.reader.ability import Ability
from tagbench.reader.learned import OpenQuestion
from tagbench.reader.reader import Reader
from tagbench.tags.credentials import Credential
from tagbench.tags.memory import Gap, Memory
from tagbench.tags.tag import Tag
from tagbench.text import tr


async def check_reader(
    reader: Reader,
    progress: Progress = unwatched,
    credentials: Iterable[Credential] = (),
    on_verdict: OnVerdict = lambda door, verdict: None,
) -> list[Result]:
    """Return a result for each part. No tag is changed, and the reader is left as it was."""
    queries = []
    commands = read_only_commands(reader)
    steps = len(commands) + 3
    async with reader.turn():
        await identify_anew(reader)
        progress(0, steps, tr("Testing the badge"))
        door = await check_door(reader, credentials, on_verdict)  # before a search changes it
        async with reader.tag_access.pause.held():
            for done, command in enumerate(commands):
                progress(done, steps, command.summary())
                queries.append(await check_command(reader, command))
        progress(steps - 3, steps, tr("Reading the settings"))
        settings = await _check_settings(reader)
        progress(steps - 2, steps, tr("Reading the tag"))
        tags = await _check_tags(reader)
        progress(steps - 1, steps, tr("Measuring the link"))
        link = await check_link(reader)
    changed = [Result(tr("Note"), text, None) for text in reader.changes.messages]
    answers = [_verdict_on_queries(queries)] if queries else []
    parts = door, link, answers, settings, tags, changed, _questions(reader)
    return [result for part in parts for result in part]


def check_summary(results: list[Result]) -> Result:
    """Sum the results up, under a headline as the name. It passes only if all was seen to work."""
    if failed := [result for result in results if result.passed is False]:
        headline = tr("Checks that failed: {count}", count=len(failed))
        return Result(headline, f"{failed[0].name}: {failed[0].text}", False)
    shown = [result for result in results if result.name in (tr("Door"), tr("Tag"))]
    untested = [result for result in results if result.is_untested]
    if untested or not any(result.passed for result in shown):
        text = (untested or shown[::-1])[0].text
        return Result(tr("Not all was seen to work"), text, None, is_untested=True)
    is_door = any(result.passed and result.name == tr("Door") for result in shown)
    headline = tr("No fault found") if is_door else tr("It reads tags for a program")
    return Result(headline, " ".join(result.text for result in shown[:2]), True)


def check_report(reader: Reader, results: list[Result]) -> dict[str, object]:
    """The results as JSON values, for scripts and for the capture."""
    identity, learned = reader.identity, reader.learned
    return {
        "ok": all(result.passed is not False for result in results),
        "complete": not any(result.is_untested for result in results),
        "checks": [asdict(result) for result in results],
        "model": identity.model,
        "firmware": identity.firmware,
        "learned": learned.as_json(),
        "open": [question.key for question in _open_questions(reader)],
    }


def _verdict_on_queries(queries: list[Result]) -> Result:
    failed = [query for query in queries if query.passed is False]
    if failed:
        text = tr("Failed: {count} of {total}.", count=len(failed), total=len(queries))
        text += f" {failed[0].text}"
    elif all(query.passed for query in queries):
        text = tr("The reader answers every query.")
    else:
        text = tr("The reader answers every query that its firmware has.")
    return Result(tr("Queries"), text, not failed, tuple(queries))


async def _check_settings(reader: Reader) -> list[Result]:
    if reader.why_not(Ability.SETTINGS):
        return []
    try:
        await read_settings(reader)
    except ReaderError as error:
        return [Result(tr("Settings"), str(error), False)]
    return [Result(tr("Settings"), tr("The settings can be read."), True)]


async def _check_tags(reader: Reader) -> list[Result]:
    if reason := reader.why_not(Ability.INVENTORY):
        return [Result(tr("Tag"), reason, None)]
    access, results, causes = reader.tags(), [], ""
    try:
        async with access.session():
            tags = await inventory(reader)
            if not tags and not access.failed_searches:
                second = await search_again(reader)
                tags, causes = second.tags, " ".join(second.causes)
                results += [Result(tr("RF field"), causes, False)] if tags else []
            for standard, error in access.failed_searches.items():
                results.append(Result(tr(standard.value), str(error), False))
            results += [await _check_tag(reader, tag) for tag in tags]
            await access.settle_assumptions(await inventory(reader))
    except (ReaderError, TagError) as error:
        results.append(Result(tr("Tag"), str(error), False))
    no_tag = tr("No tag answered. Place one on the reader and check again, to test reading too.")
    return results or [Result(tr("Tag"), f"{no_tag} {causes}".strip(), None, is_untested=True)]


async def _check_tag(reader: Reader, tag: Tag) -> Result:
    uid = Result("UID", to_hex(tag.uid), None)
    try:
        content = await read_tag(reader, tag.uid)
    except (ReaderError, TagError) as error:
        return Result(
            tr("Tag"), str(error), None if isinstance(error, Unsupported) else False, (uid,)
        )
    details = (uid, *(Result(tr("Note"), finding, None) for finding in content.findings))
    if isinstance(content, Memory) and _lacks_readable_blocks(content):
        text = tr("{chip}: {count} of {total} blocks could not be read.", chip=content.chip_name,
                  count=len(content.gaps), total=len(content.blocks))  # fmt: skip
        faults = {Gap.RADIO_ERROR, Gap.LINE_ERROR} & set(content.gaps.values())  # not a missing key
        text = " ".join([text, *content.findings])
        return Result(tr("Tag"), text, False if faults else None, details)
    text = tr("The tag can be read: {chip}.", chip=content.chip_name)
    return Result(tr("Tag"), text, True, details)


def _lacks_readable_blocks(memory: Memory) -> bool:
    """No reader can read a password, so such a block does not count."""
    secret = {offset // memory.block_size for offset in memory.chip.secret_offsets(memory)}
    return any(gap is not Gap.NO_KEY or block not in secret for block, gap in memory.gaps.items())


def _questions(reader: Reader) -> list[Result]:
    """List what the manual leaves open: with this reader's answer, or with what would give one.

    Only a question that had to be settled passes. A missing command or a delay is a mere remark.
    """
    known = [
        Result(tr(question.label), question.words(answer), True if question.settled_by else None)
        for question, answer in reader.learned
    ]
    return known + [
        Result(tr(question.label), f"{tr('Not known yet.')} {tr(question.settled_by)}", None)
        for question in _open_questions(reader)
    ]


def _open_questions(reader: Reader) -> list[OpenQuestion]:
    questions, learned = FAMILIES[reader.family].questions, reader.learned
    return [
        question for question in questions if question.settled_by and learned.get(question) is None
    ]
