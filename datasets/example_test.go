package datasets_test

import (
	"context"
	"fmt"
	"log"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
)

// Read gives each train whole, and an engine judges it.
func ExampleRead() {
	books, err := engine.Books("fr-7a1")
	if err != nil {
		log.Fatal(err)
	}
	judge := engine.New(books)
	_, err = datasets.Read(context.Background(), datasets.Find([]string{"testdata/train.csv"}), nil, nil, func(p *datasets.Piece) {
		if p.Problem != nil {
			fmt.Println("rejected:", p.Problem)
			return
		}
		for _, j := range judge.Judge(&p.Train) {
			for _, r := range j.Results {
				if r.Verdict == rule.Fail {
					fmt.Println(p.Train.ID, r.Rule.Article.ID, r.Rule.Name, r.Observed, "against", r.Required, r.Rule.Unit)
				}
			}
		}
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output: 55012 4402.1 braked-percentage 56 against 57 %
}
