# The linter is pinned here, and kept out of go.mod.
LINTER = github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0

.PHONY: demo build test lint docs bench

demo: build
	build/trainvet demo --out build/demo --open

build:
	CGO_ENABLED=0 go build -o build/trainvet ./cmd/trainvet

test:
	go test $(TESTFLAGS) ./...

lint:
	go run $(LINTER) run ./...

docs:
	TRAINVET_UPDATE_DOCS=1 go test -count=1 -run TestTheManual ./reports ./reports/catalogue

bench: build
	build/trainvet generate --freight --trains 197000 --seed 1 --out build/bench.parquet
	TRAINVET_BENCH_BINARY="$(CURDIR)/build/trainvet" TRAINVET_BENCH_FILE="$(CURDIR)/build/bench.parquet" \
		go test -run '^$$' -bench Binary -benchtime 9x ./cmd/trainvet
