"""Break the safety code in many small ways with mutmut, and list each break that no test notices.

It exits with 1 if a mutant survives that mutate_accepted.toml does not excuse. It needs Linux and
`pip install '.[test,mutation]'`. The work stays under build/mutation.
"""

import argparse
import ast
import difflib
import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
WORK = ROOT / "build" / "mutation"
ACCEPTED = Path(__file__).with_name("mutate_accepted.toml")


@dataclass(frozen=True)
class Part:
    modules: tuple[str, ...]
    """Patterns below core/tagbench."""
    tests: tuple[str, ...]
    """Patterns below tests. A survivor costs a run of all that reach it, so name quick ones."""
    keywords: str = ""
    """For pytest's -k, to leave out the slow tests of those files."""


PARTS = {
    "link": Part(
        ("link/link.py", "link/serial_link.py", "link/deadline.py", "link/exchange.py",
         "link/framing.py", "link/lock.py", "reader/channel.py", "reader/serial_channel.py",
         "reader/sync.py", "reader/unexpected_frames.py", "reader/own_output.py"),
        ("link/test_deadline.py", "link/test_framing.py", "link/test_link.py", "link/test_lock.py",
         "reader/test_channel.py", "reader/test_channel_steps.py",
         "reader/test_doubled_answers.py", "reader/test_events.py", "reader/test_filler.py",
         "reader/test_own_output.py", "reader/test_resync.py", "reader/test_routes.py"),
    ),
    "tag-writes": Part(
        ("jobs/tags/write.py", "jobs/tags/values.py", "jobs/tags/registers.py", "jobs/tags/eas.py",
         "jobs/tags/backup.py", "jobs/tags/type4_ndef.py", "jobs/tags/write_runs.py",
         "chips/iso15693/switches.py"),
        ("jobs/tags/test_*_outcomes.py",),
    ),
    "settings-writes": Part(
        ("jobs/settings/job.py", "jobs/settings/plan.py", "jobs/settings/write_settings.py",
         "jobs/settings/blocks.py"),
        ("jobs/settings/test_job_steps.py",),
    ),
    "guards": Part(
        ("chips/*guard.py", "chips/topaz/chip.py", "chips/sri/chip.py", "chips/type2/chip.py",
         "chips/iso15693/chip.py", "tags/risk.py", "tags/write_plan.py", "tags/apdu_risks.py"),
        ("chips/**/test_risks.py", "tags/test_write_plan.py", "tags/test_apdu_risks.py"),
    ),
    "temporary-changes": Part(
        ("jobs/readers/leftovers.py", "jobs/settings/temporary.py", "reader/temporary.py",
         "reader/pause.py", "files/change_notes.py"),
        ("jobs/readers/test_leftovers.py", "jobs/readers/test_temporary_changes.py",
         "files/test_change_notes.py", "files/test_note_files.py", "reader/test_pause.py",
         "families/gigatms/test_unseen_polling.py"),
    ),
    "type4-driver": Part(
        ("chips/type4/driver.py", "chips/type4/handshake.py", "chips/type4/iso_applications.py",
         "chips/type4/keyring.py", "chips/type4/messaging.py", "chips/type4/native.py",
         "chips/type4/ndef_file.py", "chips/type4/tree_reader.py", "chips/plus.py"),
        ("chips/type4/test_conversations.py", "chips/type4/test_driver.py",
         "chips/type4/test_handshake.py", "chips/type4/test_messaging.py",
         "chips/type4/test_real_cards.py", "tags/test_systems.py"),
        "not CPR and not HRW and not GIGA and not line_noise",
    ),
    "chip-commands": Part(
        ("chips/type2/authentication.py", "chips/iso15693/passwords.py", "chips/iso15693/icode.py",
         "chips/iso15693/transparent.py", "chips/iso15693/long_addresses.py",
         "chips/classic/emulation.py"),
        ("chips/test_own_commands.py",),
    ),
    "classic-driver": Part(
        ("chips/classic/driver.py", "chips/classic/key_search.py", "chips/read_state.py"),
        ("chips/classic/test_driver.py", "chips/classic/test_key_search.py"),
    ),
    "block-driver": Part(
        ("chips/block_driver.py", "chips/my_d/driver.py", "chips/sri/driver.py",
         "chips/topaz/driver.py"),
        ("chips/test_block_driver.py",),
    ),
    "type2-driver": Part(("chips/type2/driver.py",), ("chips/type2/test_driver.py",)),
    "iso15693-driver": Part(
        ("chips/iso15693/driver.py", "chips/iso15693/blocks.py"),
        ("chips/iso15693/test_driver.py",),
    ),
    "classic-reading": Part(
        ("chips/classic/reading.py",),
        ("chips/classic/test_reading.py", "chips/classic/test_driver.py"),
    ),
    "console": Part(
        ("jobs/readers/console.py", "jobs/readers/command_groups.py"),
        ("jobs/readers/test_console_steps.py", "jobs/readers/test_command_groups.py"),
    ),
    "outputs": Part(
        ("jobs/readers/signals.py", "jobs/readers/output_states.py"),
        ("jobs/readers/test_signal_timing.py",),
    ),
    "connections": Part(
        ("jobs/readers/discover.py", "jobs/readers/links.py", "jobs/readers/login.py",
         "jobs/readers/forget.py", "jobs/readers/activity.py"),
        ("jobs/readers/test_connection_steps.py",),
    ),
    "bus": Part(
        ("jobs/readers/bus.py", "reader/shared_address.py", "families/bus_sweep.py",
         "families/probing.py"),
        ("jobs/readers/test_bus_steps.py", "families/test_probing.py"),
    ),
    "antenna": Part(("jobs/readers/antenna.py",), ("jobs/readers/test_antenna_steps.py",)),
    "doctor": Part(
        ("jobs/readers/doctor.py", "jobs/readers/link_check.py", "jobs/readers/watch.py"),
        ("jobs/readers/test_doctor_steps.py", "jobs/readers/test_link_check.py",
         "jobs/readers/test_presence.py"),
    ),
    "prove": Part(("jobs/readers/prove.py",), ("jobs/readers/test_prove_steps.py",)),
    "check": Part(("jobs/readers/check.py",), ("jobs/readers/test_check_steps.py",)),
    "decode": Part(("jobs/readers/decode.py",), ("jobs/readers/test_decode_steps.py",)),
    "simulate": Part(("jobs/readers/simulate.py",), ("jobs/readers/test_simulate.py",)),
}  # fmt: skip

_NOT_GUARDS = re.compile(
    r"def (accepts_block_size|explain|quirks|fits|ndef_\w+|sri_with_blocks|signature_in)\(.*:$",
    re.M,
)
"""Functions that share a file with a chip's guard."""
_PYTEST_OPTIONS = (
    "-p pytest_asyncio.plugin -p no:cacheprovider -p no:unraisableexception -p no:logging "
    "-p tests.support.no_deadlock --assert=plain --tb=line -W ignore"
)
"""pytest starts once for each mutant, so it loads no more than the tests need."""
_STATUS = {0: "survived", 5: "survived", 33: "survived", 1: "killed", 3: "killed",
           -24: "timed out", 36: "timed out"}  # fmt: skip
"""By mutmut's exit code. 5 and 33 mean that no test reaches the mutant."""
_TOKEN = re.compile(r"\s*(?:\w+|\S)")
_SENTENCE = re.compile(r"""(?<=tr\()(?:'[^']*'|"[^"]*")""")
_CONTEXT_TOKENS = 3


@dataclass(frozen=True)
class Mutant:
    function: str
    status: str
    original: ast.AST
    mutated: ast.AST

    @cached_property
    def key(self) -> str:
        """Name the mutant by function and change, which outlast edits around it and new wording."""
        old, new = (
            _TOKEN.findall(_SENTENCE.sub("…", " ".join(ast.unparse(node).split())))
            for node in (self.original, self.mutated)
        )
        same_start = _same_at_start(old, new)
        same_end = _same_at_start(old[same_start:][::-1], new[same_start:][::-1])
        start, cut = max(0, same_start - _CONTEXT_TOKENS), max(0, same_end - _CONTEXT_TOKENS)
        before, after = ("".join(each[start : len(each) - cut]).strip() for each in (old, new))
        return f"{self.function}: {before} => {after}"

    def diff(self) -> str:
        old, new = (ast.unparse(node).splitlines() for node in (self.original, self.mutated))
        return "\n".join(list(difflib.unified_diff(old, new, lineterm=""))[3:])


def _same_at_start(old: list[str], new: list[str]) -> int:
    shorter = min(len(old), len(new))
    return next((n for n in range(shorter) if old[n] != new[n]), shorter)


def stage(folder: Path, part: Part, keep_kills: bool) -> None:
    """Copy the package to the top of `folder`, since mutmut takes module names from paths."""
    records = {path: json.loads(path.read_text()) for path in folder.glob("mutants/**/*.meta")}
    shutil.rmtree(folder, ignore_errors=True)
    no_caches = shutil.ignore_patterns("__pycache__")
    shutil.copytree(ROOT / "core" / "tagbench", folder / "tagbench", ignore=no_caches)
    shutil.copytree(ROOT / "tests", folder / "tests", ignore=no_caches)
    (folder / "tmp").mkdir()
    for path in folder.glob("tagbench/chips/*/chip.py"):
        source = _NOT_GUARDS.sub(r"\g<0>  # pragma: no mutate block", path.read_text("utf-8"))
        path.write_text(source, "utf-8")
    tests = []
    for pattern in part.tests:
        if not (found := sorted(folder.glob(f"tests/{pattern}"))):
            sys.exit(f"No test file matches {pattern}.")
        tests += [str(path.relative_to(folder)) for path in found]
    selection = ["-m", "not real_time", "-k", part.keywords]
    settings = {
        "source_paths": ["tagbench"],
        "only_mutate": [f"tagbench/{pattern}" for pattern in part.modules],
        "pytest_add_cli_args_test_selection": tests,
        "pytest_add_cli_args": [*_PYTEST_OPTIONS.split(), *selection],
        "disable_mutation_types": ["string"],  # the wording of messages
        "timeout_multiplier": 8,
        "track_dependencies": False,
        "use_git_change_detection": False,
    }
    lines = (f"{key} = {json.dumps(value)}" for key, value in settings.items())
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    pytest_table = re.findall(r"(?ms)^\[tool\.pytest.*?\n\n", project)
    (folder / "pyproject.toml").write_text("\n".join([*pytest_table, "[tool.mutmut]", *lines, ""]))
    if keep_kills:  # mutmut itself forgets the results of each function that has changed
        for path, record in records.items():
            codes = record["exit_code_by_key"]
            codes |= {n: None for n in codes if _STATUS.get(codes[n]) != "killed"}
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(json.dumps(record))


def run_mutmut(folder: Path, children: int) -> None:
    """Run it with its own progress line."""
    environment = {
        **os.environ,
        "PYTEST_DEBUG_TEMPROOT": str(folder / "tmp"),
        "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1",
        "TAGBENCH_EXAMPLES": "5",
    }
    command = [sys.executable, "-m", "mutmut", "run", "--max-children", str(children)]
    failed = subprocess.run(command, cwd=folder, env=environment, stdout=sys.stderr).returncode
    shutil.rmtree(folder / "tmp", ignore_errors=True)
    if failed:
        sys.exit("mutmut failed.")


def read_mutants(folder: Path) -> list[Mutant]:
    """mutmut puts each mutant beside its original, as `x_name__mutmut_7` or `xǁClassǁname__…`."""
    mutants = []
    for record in sorted(folder.glob("mutants/**/*.meta")):
        tree = ast.parse(record.with_suffix("").read_text(encoding="utf-8"))
        functions: dict[str, ast.AST] = {}
        for node in ast.walk(tree):
            if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
                functions[node.name] = node
                node.name = re.sub(r"^x_|^xǁ|__mutmut_\w+$", "", node.name).replace("ǁ", ".")
        for full_name, code in json.loads(record.read_text())["exit_code_by_key"].items():
            module, _, name = full_name.removeprefix("tagbench.").rpartition(".")
            original = functions[name.rpartition("_")[0] + "_orig"]
            function = f"{module}.{vars(original)['name']}"
            status = _STATUS.get(code, "not decided")
            mutants.append(Mutant(function, status, original, functions[name]))
    return mutants


def reason_to_accept(key: str, groups: list[dict[str, list[str]]]) -> str:
    for group in groups:
        for pattern in group["mutants"]:
            if re.fullmatch(re.escape(pattern).replace(r"\*", ".*"), key):
                return str(group["reason"])
    return ""


def report(name: str, mutants: list[Mutant], with_diffs: bool) -> bool:
    """Print the survivors by reason. Return whether there are mutants, and all are dealt with."""
    groups = tomllib.loads(ACCEPTED.read_text(encoding="utf-8"))["accepted"]
    counts: Counter[str] = Counter()
    listed = defaultdict(list)
    for mutant in mutants:
        if mutant.status == "survived" and (reason := reason_to_accept(mutant.key, groups)):
            counts["accepted"] += 1
            listed[f"Accepted: {reason}"].append(mutant)
        else:
            counts[mutant.status] += 1
            if mutant.status in ("survived", "not decided"):
                listed[mutant.status.upper()].append(mutant)
    for heading in sorted(listed):
        print(heading)
        for mutant in listed[heading]:
            print(f"  {mutant.key}")
            if with_diffs:
                print(mutant.diff(), end="\n\n")
    tally = (f"{count} {status}" for status, count in counts.most_common())
    print(f"{name}: {len(mutants)} mutants", *tally, sep=", ", flush=True)
    return bool(mutants) and not counts["survived"] and not counts["not decided"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", metavar="PART", nargs="*", help=", ".join(PARTS))
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument(
        "--survivors", action="store_true", help="run only new code, and what was not killed"
    )
    mode.add_argument("--report", action="store_true", help="run nothing; list the last results")
    parser.add_argument("--diff", action="store_true", help="show each survivor's diff")
    parser.add_argument("--max-children", type=int, default=os.cpu_count() or 1, metavar="N")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    passed = []
    for name in options.parts or PARTS:
        if not options.report:
            stage(WORK / name, PARTS[name], keep_kills=options.survivors)
            run_mutmut(WORK / name, options.max_children)
        passed.append(report(name, read_mutants(WORK / name), options.diff))
    sys.exit(0 if all(passed) else 1)


if __name__ == "__main__":
    main()
