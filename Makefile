PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt
ON_BOTH_DATABASES := tests/store $(wildcard tests/server/test_*.py) \
	$(addprefix tests/server/,bulk hl7v2 sdc upstream) $(addprefix tests/reliability/test_,faults.py stored_databases.py)

.PHONY: run test test-postgresql lint peers benchmark

run: .venv/installed
	$(BIN)/fhir-scoring score examples/bundle.json
	$(BIN)/fhir-scoring serve

# Without the npm packages or Chromium, the tests that need them skip and say so.
test: .venv/installed-dev
	@if command -v npm >/dev/null; then $(MAKE) --no-print-directory peers || true; fi
	@$(BIN)/python -m compileall -q fhir_scoring  # or each of the tests' many processes may compile it anew
	$(BIN)/pytest -n auto --dist worksteal

# In a throwaway cluster, from Debian's postgresql package.
test-postgresql: .venv/installed-dev
	pg_virtualenv -t -o fsync=off -o max_connections=300 env FHIR_SCORING_TEST_DB=postgresql:///postgres \
		$(BIN)/pytest -n auto --dist worksteal $(ON_BOTH_DATABASES)

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

peers: tests/peers/node_modules/installed

benchmark: .venv/installed-dev peers
	@$(BIN)/python -m compileall -q fhir_scoring  # as pip does on installing
	$(BIN)/python -m benchmarks.throughput
	$(BIN)/python -m benchmarks.workers
	$(BIN)/python -m benchmarks.serving
	$(BIN)/python -m benchmarks.expansion
	$(BIN)/python -m benchmarks.growth

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --editable .
	@touch $@

.venv/installed-dev: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --editable '.[dev]'
	@touch $@ .venv/installed

tests/peers/node_modules/installed: tests/peers/package.json
	cd tests/peers && npm install --no-package-lock --no-audit --no-fund --ignore-scripts --loglevel=error
	@touch $@
