package reports

import (
	"fmt"
	"slices"
	"strings"

	"github.com/trainvet/trainvet/datasets"
)

// filesOfShards gives the account of the files that one sweep would have, from shards that each saw only their own trains.
// It is nil for shards that kept no account.
func filesOfShards(shards []*Stored) (*Files, error) {
	if slices.ContainsFunc(shards, func(s *Stored) bool { return s.Record.Account == nil }) {
		return nil, nil
	}
	fullest := slices.MaxFunc(shards, func(a, b *Stored) int {
		return len(a.Record.Summary.Files.Rejected) - len(b.Record.Summary.Files.Rejected)
	})
	files := fullest.Record.Summary.Files
	files.Rejected = nil
	var rejected []string
	var accounts [][]byte
	for _, s := range shards {
		accounts = append(accounts, s.Record.Account)
		known := len(rejected)
		for _, r := range s.Record.Summary.Files.Rejected {
			if path := s.pathOf(r.File); !slices.Contains(rejected[:known], path) {
				rejected = append(rejected, path)
				files.Rejected = append(files.Rejected, r)
			}
		}
	}
	files.Read -= len(files.Rejected) - len(fullest.Record.Summary.Files.Rejected)
	files.Rejected = append([]Rejection{}, files.Rejected...)
	slices.SortStableFunc(files.Rejected, func(a, b Rejection) int { return strings.Compare(a.File, b.File) })
	notices, err := datasets.JoinAccounts(accounts, rejected)
	if err != nil {
		return nil, fmt.Errorf("%s and the others cannot be merged: %w", shards[0].Path, err)
	}
	files.Notices = nil
	for _, n := range notices {
		files.Notices = append(files.Notices, Notice{File: n.Name(), Row: n.Row, Text: n.Message.Error(), Message: n.Message})
	}
	return &files, nil
}

// pathOf takes the sheet off the name of a workbook.
func (s *Stored) pathOf(name string) string {
	if i := slices.IndexFunc(s.Run.Inputs, func(in Input) bool { return strings.HasPrefix(name, in.Path+"[") }); i >= 0 {
		return s.Run.Inputs[i].Path
	}
	return name
}

// shareDigests gives each shard by date the digests of the files that only others hashed, so that their inputs can be compared.
func shareDigests(shards []*Stored) {
	digests := map[int]string{}
	for _, s := range shards {
		for i, in := range s.Run.Inputs {
			if in.SHA256 != "" {
				digests[i] = in.SHA256
			}
		}
	}
	for _, s := range shards {
		for i := range s.Run.Inputs {
			if in := &s.Run.Inputs[i]; in.SHA256 == "" && s.Run.Options.ShardBy != "" {
				in.SHA256 = digests[i]
			}
		}
	}
}
