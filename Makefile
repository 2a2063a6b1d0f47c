MVN = mvn --batch-mode --no-transfer-progress

.PHONY: build test lint format approve clean

build:
	@sh scripts/build.sh

test: build
	$(MVN) test

# The formatter and Checkstyle read all code; Error Prone and NullAway read the main source.
lint:
	$(MVN) -Plint spotless:check checkstyle:check compile

format:
	$(MVN) --quiet spotless:apply

# Accepts what the last `make test` received as the new golden files. Read them first.
approve:
	@sh scripts/approve.sh

clean:
	rm -rf target */target
