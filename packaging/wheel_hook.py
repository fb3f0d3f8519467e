"""Puts the package `tagbench_data` into the wheel. Hatch's `force-include` takes no exclusions."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class DataHook(BuildHookInterface):  # type: ignore[misc]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        project = runpy.run_path(str(Path(self.root, "packaging/executables/project.py")))
        for name in project["shipped_data"]():
            build_data["force_include"][name] = f"tagbench_data/{name}"
