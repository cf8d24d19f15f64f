package datasets_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/trainvet/trainvet/datasets"
	"github.com/trainvet/trainvet/engine"
	"github.com/trainvet/trainvet/engine/rule"
)

// Read gives each train whole, and an engine judges it.
func ExampleInput_Read() {
	books, err := engine.Books("fr-7a1")
	if err != nil {
		log.Fatal(err)
	}
	judge := engine.New(books)
	in, err := datasets.Open(context.Background(), []string{"testdata/train.csv"}, datasets.Options{})
	if err != nil {
		log.Fatal(err)
	}
	_, err = in.Read(context.Background(), func(p *datasets.Piece) error {
		if p.Problem != nil {
			fmt.Println("rejected:", p.Problem)
			return nil //nolint:nilerr // the other trains are still judged
		}
		for _, j := range judge.Judge(&p.Train) {
			for _, r := range j.Results {
				if r.Verdict == rule.Fail {
					fmt.Println(p.Train.ID, r.Rule.Article.ID, r.Rule.Name, r.Observed, "against", r.Required, r.Rule.Unit)
				}
			}
		}
		return nil
	})
	if err = errors.Join(err, in.Close()); err != nil {
		log.Fatal(err)
	}
	// Output: 55012 4402.1 braked-percentage 56 against 57 %
}
