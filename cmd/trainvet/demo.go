package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"

	"github.com/spf13/cobra"

	"github.com/trainvet/trainvet/datasets/synthetic"
	"github.com/trainvet/trainvet/harness/sweep"
	"github.com/trainvet/trainvet/reports"
)

func demoCommand() *cobra.Command {
	var out string
	var open bool
	command := &cobra.Command{
		Use:   "demo",
		Short: "Generate a synthetic history, sweep it and write the reports",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			history := filepath.Join(out, "history.parquet")
			if err := generate(cmd, synthetic.Options{Trains: 8000, Seed: 1}, history); err != nil {
				return err
			}
			formats := reports.Formats{HTML: true, JSON: true, Parquet: true}
			if _, err := sweepAndTell(cmd, sweep.Options{Paths: []string{history}, Out: out, Formats: formats, Workers: runtime.GOMAXPROCS(0)}); err != nil {
				return err
			}
			if open && !openInBrowser(filepath.Join(out, reports.PageFile)) {
				cmd.PrintErrln("No browser could be started: open the report yourself.")
			}
			return nil
		},
	}
	command.Flags().StringVar(&out, "out", "trainvet-demo", "the `folder` for the history and the reports")
	command.Flags().BoolVar(&open, "open", false, "open the report in a browser")
	return command
}

// openInBrowser does not wait, since some openers return only when the browser is closed.
func openInBrowser(path string) bool {
	opener := "xdg-open"
	switch runtime.GOOS {
	case "darwin":
		opener = "open"
	case "windows":
		opener = "explorer"
	default:
		if os.Getenv("DISPLAY") == "" && os.Getenv("WAYLAND_DISPLAY") == "" {
			return false
		}
	}
	absolute, err := filepath.Abs(path)
	return err == nil && exec.Command(opener, absolute).Start() == nil
}
