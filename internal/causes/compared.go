package causes

import (
	"slices"

	"github.com/trainvet/trainvet/internal/memo"
	"github.com/trainvet/trainvet/internal/roster"
)

// comparison is the articles on which the trains of one outcome are compared with others.
type comparison struct {
	roster.Set
	// trains is for a pass to count in: a number of them, or a bit for each.
	trains uint64
}

// comparisons remembers those of the last few outcomes, for one reader of the roster.
type comparisons struct {
	articles []Article
	known    memo.Map[*roster.Outcome, *comparison]
}

func (c *comparisons) of(t *roster.Train) *comparison {
	found := c.known[t.Outcome]
	if found != nil {
		return found
	}
	found = &comparison{Set: roster.NewSet(len(c.articles))}
	for i := range c.articles {
		if broken := c.articles[i].Broken; len(broken) > 0 && slices.ContainsFunc(broken, t.Decided.Has) {
			found.Add(i)
		}
	}
	c.known.Put(t.Outcome, found)
	return found
}
