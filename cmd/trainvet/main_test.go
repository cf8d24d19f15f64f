package main

import (
	"errors"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"trainvet": main})
}

func command(args ...string) *exec.Cmd { return exec.Command("trainvet", args...) } // TestMain has put it on the path

// TestScripts runs the command as a user would. "exits N[,N] ARGS" runs it and checks its exit code.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": func(ts *testscript.TestScript, _ bool, args []string) {
				code := 0
				if err := ts.Exec("trainvet", args[1:]...); err != nil {
					exit, ok := errors.AsType[*exec.ExitError](err)
					if !ok {
						ts.Fatalf("%v", err)
					}
					code = exit.ExitCode()
				}
				if got := strconv.Itoa(code); !slices.Contains(strings.Split(args[0], ","), got) {
					ts.Fatalf("exit code %d, want %s", code, args[0])
				}
			},
		},
	})
}
