package sweep

import (
	"slices"

	"github.com/sourcegraph/conc"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/engine/rule"
	"github.com/trainvet/trainvet/internal/remedy"
	"github.com/trainvet/trainvet/reports"
)

// samples words the worst findings, and gives each failure of a must rule its train's cheapest remedy.
func (p *pass) samples(workers []*worker) []reports.Sample {
	byTrain := map[*datasets.Piece][]candidate{}
	for _, list := range p.examples.worst {
		for _, c := range list.first() {
			byTrain[c.piece] = append(byTrain[c.piece], c)
		}
	}
	trains := make(chan []candidate, len(byTrain))
	for _, candidates := range byTrain {
		trains <- candidates
	}
	close(trains)
	made := make([][]reports.Sample, min(len(workers), len(byTrain)))
	var making conc.WaitGroup
	for i := range made {
		making.Go(func() {
			finder := remedy.NewFinder(p.books, p.AnyDate)
			for candidates := range trains {
				made[i] = append(made[i], workers[i].samplesOf(candidates, finder)...)
			}
		})
	}
	making.Wait()
	return reports.WorstSamples(slices.Concat(made...))
}

// samplesOf takes the candidates of one train, whose remedy is searched for once.
func (w *worker) samplesOf(candidates []candidate, finder *remedy.Finder) (all []reports.Sample) {
	p := candidates[0].piece
	var cure remedy.Text
	if slices.ContainsFunc(candidates, candidate.wantsRemedy) {
		cure = cheapest(finder, p)
	}
	for _, j := range w.engine.Judge(&p.Train) {
		for _, c := range candidates {
			i := slices.IndexFunc(j.Results, func(r rule.Result) bool {
				return sampled{r.Rule, r.Verdict} == c.sampled && reports.RankOf(&r, p.Order) == c.rank
			})
			if i < 0 {
				continue
			}
			sample := reports.NewSample(j, &j.Results[i], p.Place.String(), c.rank)
			if c.wantsRemedy() {
				sample.Remedy = cure
			}
			all = append(all, sample)
		}
	}
	return all
}

func (c candidate) wantsRemedy() bool {
	return c.verdict == rule.Fail && c.rule.Severity == rule.Must && c.rule.On == 0
}

// cheapest gives a train's first remedy, or else why it has none.
func cheapest(finder *remedy.Finder, p *datasets.Piece) remedy.Text {
	found := finder.Find(&p.Train)
	if len(found.Remedies) > 0 {
		return found.Remedies[0].Text
	}
	return found.Notes
}
