# Shorthand for tasks.py, which describes each task: make test ARGS=--all
PYTHON ?= python3
TASKS := demo setup test lint benchmark lock

.PHONY: $(TASKS)
$(TASKS):
	$(PYTHON) tasks.py $@ $(ARGS)
