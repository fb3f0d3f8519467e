from tagbench_gui.main import main

main()
