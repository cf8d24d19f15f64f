package scenario

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	gherkin "github.com/cucumber/gherkin/go/v42"
	messages "github.com/cucumber/messages/go/v34"

	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/features"
)

// Feature is one feature file.
type Feature struct {
	Path      string
	source    []byte
	scenarios []*messages.Pickle
}

// BuiltIn returns the features that are embedded in the binary.
func BuiltIn() ([]Feature, error) { return walk(features.Files, ".", "features") }

// Load reads the user's own features, from files and folders.
func Load(paths []string) ([]Feature, error) {
	var all []Feature
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil {
			return nil, err
		}
		folder, root := path, "."
		if !info.IsDir() {
			folder, root = filepath.Dir(path), filepath.Base(path)
		}
		found, err := walk(os.DirFS(folder), root, folder)
		if err != nil {
			return nil, err
		}
		if len(found) == 0 {
			return nil, fmt.Errorf("%s holds no .feature file", path)
		}
		all = append(all, found...)
	}
	return all, nil
}

func walk(files fs.FS, root, shownAs string) ([]Feature, error) {
	var found []Feature
	err := fs.WalkDir(files, root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || path != root && !strings.HasSuffix(path, ".feature") {
			return err
		}
		source, err := fs.ReadFile(files, path)
		if err != nil {
			return err
		}
		feature, err := parse(filepath.Join(shownAs, path), source)
		found = append(found, feature)
		return err
	})
	return found, err
}

func parse(path string, source []byte) (Feature, error) {
	source = bytes.TrimPrefix(source, []byte("\uFEFF"))
	if !utf8.Valid(source) {
		return Feature{}, fmt.Errorf("%s is not in UTF-8: save it in that encoding", path)
	}
	newID := (&messages.Incrementing{}).NewId
	document, err := gherkin.ParseGherkinDocument(bytes.NewReader(source), newID)
	if err != nil {
		return Feature{}, fmt.Errorf("%s: %w", path, err)
	}
	scenarios := gherkin.Pickles(*document, path, newID)
	if len(scenarios) == 0 {
		return Feature{}, fmt.Errorf("%s has no scenario: write one, with no space before the colon of \"Scenario:\"", path)
	}
	for _, s := range scenarios {
		if len(s.Steps) == 0 {
			return Feature{}, fmt.Errorf("%s: the scenario %q has no step: begin each with Given, And or Then", path, s.Name)
		}
	}
	return Feature{path, source, scenarios}, nil
}

// CountFor is the number of scenarios that run for an article.
func CountFor(all []Feature, book *rule.Book, article *rule.Article) int {
	return count(all, book.ID, "article-"+article.ID)
}

// count is the number of scenarios, each row of examples being one, that bear all the given tags.
func count(all []Feature, tags ...string) int {
	n := 0
	for _, feature := range all {
		for _, s := range feature.scenarios {
			if !slices.ContainsFunc(tags, func(tag string) bool { return !tagged(s, tag) }) {
				n++
			}
		}
	}
	return n
}

func tagged(s *messages.Pickle, tag string) bool {
	return slices.ContainsFunc(s.Tags, func(t *messages.PickleTag) bool { return t.Name[1:] == tag })
}
