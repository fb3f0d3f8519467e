"""Where the frozen `tagbench` starts."""

from tagbench.cli.main import main

main()
