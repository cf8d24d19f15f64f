// Package datasets turns files into trains, and trains into files. docs/dataset.md describes them.
//
// Read gives each train whole, whatever the order of the rows. Open, Regroup and Piece are the steps
// behind it, for a caller that reads in parallel.
package datasets

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// Input is the files that some paths name.
type Input struct {
	Files []string
	// Bytes is their size together.
	Bytes int64
	// Skipped are the files of a folder that are not datasets by their name.
	Skipped []string
	// Problems has one entry for each path that gave no file.
	Problems []*Problem

	seen map[string]bool
}

// Find expands files, folders and globs. A file that is named twice is listed once.
func Find(paths []string) *Input {
	in := &Input{seen: map[string]bool{}}
	for _, path := range paths {
		if _, err := os.Stat(path); err == nil || !strings.ContainsAny(path, "*?[{") {
			if in.add(path, true) == 0 {
				in.reject(path, "the folder holds no .parquet or .csv file: check the path")
			}
			continue
		}
		matches, err := doublestar.FilepathGlob(path, doublestar.WithFailOnIOErrors())
		if err != nil {
			in.reject(path, reason(err))
			continue
		}
		slices.Sort(matches)
		found := 0
		for _, match := range matches {
			if !hidden(match) {
				found += in.add(match, false)
			}
		}
		if found == 0 {
			in.reject(path, "no .parquet or .csv file matches: check the pattern")
		}
	}
	return in
}

// add takes a file or a folder, and counts the files and the problems that it gave. A file that the
// user named is taken whatever it is called.
func (in *Input) add(path string, named bool) int {
	info, err := os.Stat(path)
	if err != nil {
		in.reject(path, reason(err))
		return 1
	}
	identity, err := filepath.Abs(path)
	if resolved, linkErr := filepath.EvalSymlinks(identity); err == nil && linkErr == nil {
		identity = resolved
	}
	switch {
	case !named && !info.IsDir() && !datasetName(path):
		in.Skipped = append(in.Skipped, path)
		return 0
	case in.seen[identity]:
		return 1
	}
	in.seen[identity] = true
	switch {
	case info.IsDir():
		return in.addFolder(path)
	case !info.Mode().IsRegular():
		in.reject(path, "it is a pipe or a device, which cannot be read twice: save it as a file")
	default:
		in.Files, in.Bytes = append(in.Files, path), in.Bytes+info.Size()
	}
	return 1
}

func (in *Input) addFolder(path string) (found int) {
	entries, err := os.ReadDir(path)
	if err != nil {
		in.reject(path, reason(err))
		return 1
	}
	for _, entry := range entries {
		if !hidden(entry.Name()) {
			found += in.add(filepath.Join(path, entry.Name()), false)
		}
	}
	return found
}

func (in *Input) reject(path, why string) {
	in.Problems = append(in.Problems, &Problem{Place: Place{File: path}, Reason: why})
}

// hidden reports the marker, checksum and lock files that other tools leave beside their data.
func hidden(path string) bool { return strings.ContainsAny(filepath.Base(path)[:1], "._~") }

func datasetName(path string) bool {
	name := strings.ToLower(filepath.Base(path))
	ours := slices.Contains([]string{"findings.parquet", "findings.csv", "rejected.csv"}, name)
	return !ours && slices.Contains([]string{".parquet", ".pq", ".csv", ".tsv"}, filepath.Ext(name))
}

// reason words an error for a message that already names the file.
func reason(err error) string {
	if errors.Is(err, fs.ErrNotExist) {
		return "there is no such file or folder: check the path"
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return "it cannot be read: " + cause.Err.Error()
	}
	return err.Error()
}
