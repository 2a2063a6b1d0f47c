MVN = mvn --batch-mode --no-transfer-progress
PREFIX = /usr/local
# How many times more programs than `make test` the seeded tests try in `make fuzz`.
EFFORT = 20
# Which benchmarks `make bench` runs.
BENCH = start programs product growth grammar grading editor

.PHONY: build test test-slow fuzz coverage lint format approve catalogues bench install uninstall dist clean

build:
	@sh scripts/build.sh

# These tests end before Java's optimising compiler would repay its time.
test: build
	$(MVN) test -DexcludedGroups=slow -Dtest.jit=-XX:TieredStopAtLevel=1

# What is slow by nature: browsers, editors, real compilers, whole classes, huge programs, programs
# by the hundred, and the manual's examples.
test-slow: build
	$(MVN) test --projects testsuite --also-make -Dgroups=slow

fuzz: build
	$(MVN) test --projects testsuite --also-make -Dtest='RandomDialectsTest,FuzzTest,EnginesTest,TranslationTest,ReductionTest,HalfTypedTest,StrengthTest,ExamplesTest,ConstructionTest' -Dtrinity.effort=$(EFFORT)

coverage: build
	@sh scripts/coverage.sh

# The formatter and Checkstyle read all code; Error Prone and NullAway read the main source.
lint:
	$(MVN) -Plint spotless:check checkstyle:check compile
	@if command -v npm >/dev/null; then sh scripts/lint-web.sh; else echo 'Skipping the lint of the pages: npm is not installed.'; fi

format:
	$(MVN) --quiet spotless:apply
	@if command -v npm >/dev/null; then sh scripts/lint-web.sh --format; fi

# Accepts what the last `make test` received as the new golden files. Read them first.
approve:
	@sh scripts/approve.sh

# Brings the sentences of the source into each catalogue, for translating. Needs gettext.
catalogues:
	@sh scripts/catalogues.sh

bench: build
	@$(MVN) --quiet -Dmaven.test.skip=true --projects benchmarks --also-make package
	@$${JAVA_HOME:+"$$JAVA_HOME/bin/"}java -cp 'benchmarks/target/classes:benchmarks/target/dependency/*' trinity.benchmarks.Benchmarks $(BENCH)

install: build
	@sh scripts/install.sh "$(DESTDIR)$(PREFIX)"

uninstall:
	@sh scripts/install.sh --remove "$(DESTDIR)$(PREFIX)"

dist: build
	@sh scripts/dist.sh

clean:
	rm -rf target */target
