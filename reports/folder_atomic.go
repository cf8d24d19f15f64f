package reports

import (
	"bufio"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"hash"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// The files of a run folder.
const (
	PageFile      = "report.html"
	SummaryFile   = "summary.json"
	runFile       = "run.json"
	rejectedFile  = "rejected.csv"
	unmatchedFile = "unmatched.csv"
	parquetFile   = "findings.parquet"
	csvFile       = "findings.csv"
	xlsxFile      = "report.xlsx"
	pdfFile       = "report.pdf"
	junitFile     = "junit.xml"
	recordFile    = "record.json"
	entriesFile   = "entries.jsonl.gz"
	rosterFile    = "trains.bin"
)

// ownFiles are the only names that are ever replaced or removed. run.json comes last.
var ownFiles = []string{recordFile, entriesFile, rosterFile, parquetFile, csvFile, rejectedFile, unmatchedFile, xlsxFile, pdfFile,
	junitFile,
	SummaryFile, PageFile, runFile}

const (
	draftPrefix = ".trainvet-draft-"
	// readyFolder holds a complete run whose files have not all been moved into place.
	readyFolder = ".trainvet-ready"
	draftSuffix = ".part"
)

// drafts is the files of a run, written aside. One rename makes them the folder's run; if the moves that
// follow it are cut short, the next command that opens the folder completes them.
type drafts struct {
	folder, path string
	// release ends the reservation of the folder.
	release func()

	mutex sync.Mutex
	open  []*draft
}

type draft struct {
	*bufio.Writer
	name string
	file *os.File
	hash hash.Hash
}

func newDrafts(output Output) (*drafts, error) {
	folder := output.Path
	release, err := output.Reserve()
	if err != nil {
		return nil, err
	}
	d := &drafts{folder: folder, release: release}
	err = install(folder)
	if entries, _ := os.ReadDir(folder); err == nil {
		for _, entry := range entries {
			if strings.HasPrefix(entry.Name(), draftPrefix) { // that of a run which was killed
				err = errors.Join(err, os.RemoveAll(filepath.Join(folder, entry.Name())))
			}
		}
	}
	if err == nil {
		d.path, err = os.MkdirTemp(folder, draftPrefix)
	}
	if err != nil {
		release()
		return nil, fmt.Errorf("%w: give --out a folder that can be written", err)
	}
	return d, nil
}

func (d *drafts) create(name string) (*draft, error) {
	file, err := os.Create(filepath.Join(d.path, name+draftSuffix))
	if err != nil {
		return nil, err
	}
	created := &draft{Writer: bufio.NewWriterSize(file, 64<<10), name: name, file: file}
	if name == recordFile || name == entriesFile || name == rosterFile {
		created.hash = sha256.New()
		created.Reset(io.MultiWriter(file, created.hash))
	}
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.open = append(d.open, created)
	return created, nil
}

func (d *drafts) write(name string, write func(io.Writer) error) error {
	out, err := d.create(name)
	if err != nil {
		return err
	}
	return write(out)
}

// startAgain moves the drafts so far into a folder among those to come, which goes when they are installed.
func (d *drafts) startAgain() (earlier string, err error) {
	earlier, err = os.MkdirTemp(d.path, "earlier-")
	for _, open := range d.open {
		err = cmp.Or(err, open.Flush(), open.file.Close())
		if err == nil {
			err = os.Rename(open.file.Name(), filepath.Join(earlier, open.name+draftSuffix))
		}
	}
	d.open = nil
	return earlier, err
}

// close makes the drafts durable, and says in run what they are.
func (d *drafts) close(run *Run) (err error) {
	for _, open := range d.open {
		err = cmp.Or(err, open.Flush(), open.file.Sync(), open.file.Close())
		run.Files = append(run.Files, open.name)
		switch open.name {
		case recordFile:
			run.Checksums.Record = hex.EncodeToString(open.hash.Sum(nil))
		case rosterFile:
			run.Checksums.Roster = hex.EncodeToString(open.hash.Sum(nil))
		case entriesFile:
			run.Checksums.Entries = hex.EncodeToString(open.hash.Sum(nil))
		}
	}
	d.open = nil
	slices.Sort(run.Files)
	return err
}

func (d *drafts) commit(run Run) error {
	run.Files = []string{runFile}
	err := d.close(&run)
	if err == nil {
		err = cmp.Or(d.write(runFile, indented(run)), d.close(&Run{}))
	}
	if err == nil {
		err = os.Rename(d.path, filepath.Join(d.folder, readyFolder))
	}
	if err != nil {
		return errors.Join(err, d.abandon())
	}
	defer d.release()
	return install(d.folder)
}

func (d *drafts) abandon() error {
	for _, open := range d.open {
		_ = open.file.Close() // what failed to reach it no longer matters
	}
	defer d.release()
	return os.RemoveAll(d.path)
}

// install moves a ready run into place, if there is one. The earlier run's files in other formats would
// contradict it, and go. A file that only has one of our names is kept, under another.
func install(folder string) error {
	ready := filepath.Join(folder, readyFolder)
	next, err := readRun(filepath.Join(ready, runFile+draftSuffix))
	if err != nil {
		return os.RemoveAll(ready) // there is none, or it has been installed
	}
	earlier, _ := readRun(filepath.Join(folder, runFile))
	for _, name := range ownFiles {
		draft := filepath.Join(ready, name+draftSuffix)
		target := filepath.Join(folder, name)
		switch ours := slices.Contains(earlier.Files, name); {
		case exists(draft) && exists(target) && !ours:
			err = cmp.Or(setAside(target), os.Rename(draft, target))
		case exists(draft):
			err = os.Rename(draft, target)
		case ours && exists(target) && !slices.Contains(next.Files, name):
			err = os.Remove(target)
		}
		if err != nil {
			return err
		}
	}
	return os.RemoveAll(ready)
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func setAside(path string) error {
	kept := path + ".kept"
	for n := 2; exists(kept); n++ {
		kept = path + ".kept" + strconv.Itoa(n)
	}
	return os.Rename(path, kept)
}

func readRun(path string) (run Run, err error) {
	source, err := os.ReadFile(path)
	if err != nil {
		return run, err
	}
	if err = json.Unmarshal(source, &run); err != nil || run.Tool != "trainvet" {
		return Run{}, fmt.Errorf("%s is damaged, or is not one of trainvet's", path)
	}
	return run, nil
}

func indented[T any](value T) func(io.Writer) error {
	return func(out io.Writer) error {
		encoder := json.NewEncoder(out)
		encoder.SetIndent("", " ")
		return encoder.Encode(value)
	}
}

// Outputs gives the paths in a folder that a run may write.
func Outputs(folder string) (paths []string) {
	for _, name := range ownFiles {
		paths = append(paths, filepath.Join(folder, name))
	}
	return paths
}
