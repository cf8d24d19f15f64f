package reports

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"github.com/klauspost/compress/gzip"

	"github.com/trainvet/trainvet/internal/roster"
	"github.com/trainvet/trainvet/internal/storage"
)

// Stored is a finished run folder.
type Stored struct {
	Path   string
	Run    Run
	Record Record
}

// Open reads a run folder, and checks that it is whole.
func Open(path string) (*Stored, error) {
	s := &Stored{Path: path}
	var err error
	if exists(filepath.Join(path, readyFolder)) {
		if err := install(path); err != nil {
			return nil, err
		}
	}
	s.Run, err = readRun(filepath.Join(path, runFile))
	switch {
	case errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR):
		return nil, fmt.Errorf("%s holds no finished run, since it has no %s: name a folder that sweep wrote", path, runFile)
	case err != nil:
		return nil, err
	case s.Run.Format != RunFormat:
		return nil, fmt.Errorf("%s is a run of format %d, and this trainvet reads format %d: use a later one", path, s.Run.Format,
			RunFormat)
	}
	if err := cmp.Or(s.check(recordFile, s.Run.Checksums.Record), s.check(entriesFile, s.Run.Checksums.Entries)); err != nil {
		return nil, err
	}
	if s.Run.Checksums.Roster != "" {
		if err := s.check(rosterFile, s.Run.Checksums.Roster); err != nil {
			return nil, err
		}
	}
	source, err := os.ReadFile(filepath.Join(path, recordFile))
	if err != nil {
		return nil, err
	}
	if err := json.Unmarshal(source, &s.Record); err != nil {
		return nil, err
	}
	if !s.Record.Summary.hasBasis() {
		s.Record.Summary.markNotKept()
	}
	return s, nil
}

func (s *Stored) check(name, want string) error {
	path := filepath.Join(s.Path, name)
	if got, _, err := Hash(context.Background(), path); err != nil || got != want {
		return fmt.Errorf("%s is missing, or has changed since the run: copy the whole folder again, or sweep again", path)
	}
	return nil
}

// Hash gives the SHA-256 and the size of a file.
func Hash(ctx context.Context, path string) (digest string, size int64, err error) {
	file, err := os.Open(path)
	if err != nil {
		return "", 0, err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	return storage.HashOf(ctx, file)
}

func (s *Stored) entries(yield func(Entry, error) bool) {
	entriesAt(filepath.Join(s.Path, entriesFile))(yield)
}

func entriesAt(path string) entries {
	return func(yield func(Entry, error) bool) {
		file, err := os.Open(path)
		if err != nil {
			yield(Entry{}, err)
			return
		}
		defer func() { _ = file.Close() }() // it was only read
		unpacker, err := gzip.NewReader(file)
		if err != nil {
			yield(Entry{}, err)
			return
		}
		decoded(unpacker)(yield)
	}
}

// trains is nil for a run that has no roster.
func (s *Stored) trains() roster.Source {
	if s.Run.Checksums.Roster == "" {
		return nil
	}
	return roster.File(filepath.Join(s.Path, rosterFile))
}

func (s *Stored) copyRoster(to *Folder) error {
	if s.trains() == nil {
		return nil
	}
	file, err := os.Open(filepath.Join(s.Path, rosterFile))
	if err != nil {
		return err
	}
	return errors.Join(to.AddRoster(file), file.Close())
}

// Render writes a stored run's reports again.
func (s *Stored) Render(ctx context.Context, output Output) error {
	return rewrite(ctx, output, &s.Record, s.Run, []*Stored{s}, []entries{s.entries})
}

// rewrite makes one folder of the rosters of some runs, and of their entries.
func rewrite(ctx context.Context, output Output, audit *Record, run Run, from []*Stored, streams []entries) error {
	folder, err := Create(output, audit)
	if err != nil {
		return err
	}
	for _, s := range from {
		err = cmp.Or(err, s.copyRoster(folder))
	}
	if err := cmp.Or(err, interleave(streams, func(e Entry) error { return cmp.Or(ctx.Err(), folder.Add(e)) })); err != nil {
		return errors.Join(err, folder.Abandon())
	}
	return folder.Finish(ctx, audit, run)
}
