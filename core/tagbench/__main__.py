from tagbench.cli.main import main

main(prog_name="tagbench")
