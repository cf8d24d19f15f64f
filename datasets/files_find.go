package datasets

import (
	"encoding/json"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/engine/train/col"
	"github.com/trainvet/trainvet/internal/message"
	"github.com/trainvet/trainvet/internal/storage"
)

// Found is the files that some paths name.
type Found struct {
	Files []string
	// Bytes is their size together.
	Bytes int64
	// Skipped are the files of a folder that are not datasets by their name.
	Skipped []string
	// Problems has one entry for each path that gave no file.
	Problems []*Problem

	seen map[string]bool
}

// finder lists the files that hold one table.
type finder struct {
	Found
	input *Input
	table *column.Table
	// others are the files that have another use.
	others map[string]bool
	// folders has the identity of each that has been listed, by its path.
	folders map[string]string
}

// find expands files, folders and globs. It leaves out the files that have another use, but for a workbook that also has
// a sheet of the table. A file that is named twice is listed once.
func (in *Input) find(paths, others []string, table *column.Table) Found {
	f := finder{Found: Found{seen: map[string]bool{}}, input: in, table: table, others: map[string]bool{}, folders: map[string]string{}}
	for _, path := range others {
		f.others[identityOf(path)] = path != ""
	}
	f.addPaths(paths)
	maps.Copy(f.seen, f.others)
	return f.Found
}

func (f *finder) addPaths(paths []string) {
	for _, path := range paths {
		if _, err := storage.Stat(path); err == nil || !strings.ContainsAny(path, "*?[{") {
			if f.add(path, true) == 0 {
				f.reject(path, message.New("file.no-dataset"))
			}
			continue
		}
		matches, err := storage.Glob(path)
		if err != nil {
			f.reject(path, err)
			continue
		}
		found := 0
		for _, match := range matches {
			found += f.addUnlessHidden(match)
		}
		if found == 0 {
			f.reject(path, message.New("file.no-match"))
		}
	}
}

// add takes a file or a folder, and counts the files and the problems that it gave. A file that the
// user named is taken whatever it is called.
func (f *finder) add(path string, named bool) int {
	info, err := storage.Stat(path)
	if err != nil {
		f.reject(path, err)
		return 1
	}
	identity := f.identityOf(path)
	switch {
	case f.seen[identity] || f.others[identity] && (!isZip(startOf(path)) || !f.showsTable(path)):
		return 1
	case !info.Type.IsDir() && ours(path):
		return 0
	case !named && !info.Type.IsDir() && !datasetName(path) && (!textName(path) || !f.showsTable(path)):
		if err := storage.Fault(path); err != nil { // what it is could not be seen
			f.reject(path, err)
			return 1
		}
		f.skip(path)
		return 0
	}
	f.seen[identity] = true
	switch {
	case info.Type.IsDir():
		f.folders[filepath.Clean(path)] = identity
		return f.addFolder(path)
	case !info.Type.IsRegular():
		f.reject(path, message.New("file.pipe"))
	default:
		f.Files = append(f.Files, path)
		f.Bytes += info.Size
	}
	return 1
}

func (f *finder) addFolder(path string) (found int) {
	entries, err := storage.List(path)
	if err != nil {
		f.reject(path, err)
		return 1
	}
	for _, entry := range entries {
		found += f.addUnlessHidden(entry)
	}
	return found
}

func (f *finder) reject(path string, why error) {
	f.Problems = append(f.Problems, fileProblem(&Origin{File: path}, why))
}

func (f *finder) addUnlessHidden(path string) int {
	if !hidden(path) {
		return f.add(path, false)
	}
	const levels = 6
	if filepath.Base(path)[0] == '_' && f.hidesDataset(path, levels) {
		f.input.notices.ofFile(path, message.New("file.underscore"))
	}
	return 0
}

// skip also says what the file is, if it may hold a dataset in a form that is not read.
func (f *finder) skip(path string) {
	f.Skipped = append(f.Skipped, path)
	if what := foreign(startOf(path)); what != nil && !errors.Is(what, errDocument) {
		f.input.notices.ofFile(path, what)
	}
}

// showsTable reports whether a file has the header of the table, where its name or its use leaves that in doubt.
func (f *finder) showsTable(path string) bool {
	const fewest = 3
	if isXML(startOf(path)) { // messages are read together, once all the files are known
		return true
	}
	schema := batch.Schema{Table: f.table, Lenient: true, Notify: silent}
	file, problem := f.input.openFrom(path, path, schema, &fileState{})
	if problem != nil {
		return false
	}
	var known col.Set
	for _, field := range file.fields {
		if field.Column != nil {
			known = known.With(field.Column.ID)
		}
	}
	if f.table == column.Compositions && !known.Has(ofVehicles.With(col.DeclaredMass)) {
		return false
	}
	return len(known.Names()) >= fewest && (known.Has(col.TrainID) || len(f.input.setKeys(f.table)) > 0)
}

// hidden reports the marker, checksum and lock files that other tools leave beside their data.
func hidden(path string) bool {
	name := filepath.Base(path)
	return strings.ContainsAny(name[:1], ".~") || name[0] == '_' && !strings.Contains(name, "=") || strings.HasSuffix(name, "_$folder$")
}

// identityOf spares each of thousands of files the search for links among its folders.
func (f *finder) identityOf(path string) string {
	if folder, listed := f.folders[filepath.Dir(path)]; listed && !storage.Remote(path) && !strings.Contains(path, "..") {
		if info, err := os.Lstat(path); err == nil && info.Mode()&fs.ModeType&^fs.ModeDir == 0 {
			return filepath.Join(folder, filepath.Base(path))
		}
	}
	return identityOf(path)
}

func identityOf(path string) string {
	if storage.Remote(path) {
		return path
	}
	absolute, err := filepath.Abs(path)
	if resolved, linkErr := filepath.EvalSymlinks(absolute); err == nil && linkErr == nil {
		return resolved
	}
	return absolute
}

// Holds reports whether a path is one of the files, or one of those that the options name.
func (in *Found) Holds(path string) bool { return in.seen[identityOf(path)] }

// ours reports a file of a run folder, which is never input.
func ours(path string) bool {
	name, _, _ := strings.Cut(filepath.Base(path), ".")
	if !slices.Contains([]string{"findings", "rejected", "unmatched", "report", "summary", "junit", "run", "record", "entries"}, name) {
		return false
	}
	var run struct {
		Tool  string   `json:"tool"`
		Files []string `json:"files"`
	}
	source, err := storage.Open(storage.Beside(path, "run.json"))
	if err != nil {
		return false
	}
	defer func() { _ = source.Close() }() // it was only read
	return json.NewDecoder(source).Decode(&run) == nil && run.Tool == "trainvet" && slices.Contains(run.Files, filepath.Base(path))
}
