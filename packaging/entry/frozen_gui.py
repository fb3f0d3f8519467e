"""Where the frozen `tagbench-gui` starts."""

import os
import sys

from tagbench_gui.main import main

if sys.platform == "linux":
    # The loader has read the path by now. A browser or a sound player must not inherit it.
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.get("LD_LIBRARY_PATH_ORIG"):
        os.environ["LD_LIBRARY_PATH"] = original

for stream in ("stdout", "stderr"):
    if getattr(sys, stream) is None:  # a Windows program without a console
        setattr(sys, stream, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115

main()
