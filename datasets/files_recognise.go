package datasets

import (
	"bytes"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"github.com/trainvet/trainvet/datasets/internal/batch"
	"github.com/trainvet/trainvet/datasets/internal/textfile"
	"github.com/trainvet/trainvet/internal/message"
)

// fileStart is what a format is recognised by.
type fileStart struct {
	path string
	// bytes are the first of the file, unpacked, and as UTF-8 without a byte-order mark if they are text.
	bytes      []byte
	compressed bool
}

// startOf gives no bytes for a file that cannot be read, whose reader will say why.
func startOf(path string) *fileStart {
	const looked = 512
	start, compressed := textfile.Glance(path, looked)
	return &fileStart{path: path, bytes: start, compressed: compressed}
}

func (f *fileStart) begins(magic string) bool { return bytes.HasPrefix(f.bytes, []byte(magic)) }

// layoutOf opens a file in the format that its content shows.
func (in *Input) layoutOf(path string, schema *batch.Schema) (*batch.Layout, error) {
	start := startOf(path)
	if what := foreign(start); what != nil {
		return nil, what
	}
	i := slices.IndexFunc(formats, func(f format) bool { return f.recognises(start) })
	layout, err := formats[i].open(&in.across, path, schema)
	if errors.Is(err, batch.ErrUnrecognised) {
		others, last := listOf(formats[:len(formats)-1], func(f format) string { return f.name })
		return nil, message.New("file.unrecognised", others, last)
	}
	return layout, err
}

// Formats lists the input formats in English, as in "Parquet, XLSX or CSV".
func Formats() string {
	others, last := listOf(formats, func(f format) string { return f.help })
	return others + " or " + last
}

func listOf(some []format, word func(format) string) (others, last string) {
	var words []string
	for _, f := range some {
		words = append(words, word(f))
	}
	return strings.Join(words[:len(words)-1], ", "), words[len(words)-1]
}

// textName reports a name that is given to notes as often as to exports.
func textName(path string) bool {
	return slices.Contains([]string{".txt", ".text", ".tab", ".dat"}, extensionOf(path))
}

func extensionOf(path string) string {
	return filepath.Ext(strings.TrimSuffix(strings.ToLower(filepath.Base(path)), ".gz"))
}

// datasetName also takes the files that Hive writes without an extension.
func datasetName(path string) bool {
	extension := extensionOf(path)
	has := func(f format) bool { return slices.Contains(strings.Fields(f.extensions), extension) }
	return slices.ContainsFunc(formats, has) || extension == ".xls" || extension == "" && isParquet(startOf(path))
}
