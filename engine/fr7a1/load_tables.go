package fr7a1

import (
	"strings"

	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/internal/memo"
)

// loadTables remembers the tables that it has read: a fleet has few, and many rules ask for each.
type loadTables struct {
	known memo.Map[tableOnClass, *readTable]
}

type tableOnClass struct {
	text  string
	class train.LineClass
}

type readTable struct {
	train.LoadTable
	ok bool
}

var noTable train.LoadTable

// whole is the table as it is written. The caller does not change it.
func (l *loadTables) whole(text string) (table *train.LoadTable, ok bool) { return l.on(text, 0) }

// on is the table with its rows lowered to a class of line. The caller does not change it.
func (l *loadTables) on(text string, class train.LineClass) (table *train.LoadTable, ok bool) {
	if text == "" {
		return &noTable, false
	}
	if read := l.known[tableOnClass{text, class}]; read != nil {
		return &read.LoadTable, read.ok
	}
	read := new(readTable)
	read.LoadTable, read.ok = train.ParseLoadTable(text)
	if read.ok {
		onClass(&read.LoadTable, text, class)
	}
	l.known.Put(tableOnClass{strings.Clone(text), class}, read) // a reader may reuse the memory of the text
	return &read.LoadTable, read.ok
}

// onClass lowers the rows of a table to what they admit on a class of line.
func onClass(table *train.LoadTable, text string, class train.LineClass) {
	if class == 0 || class == train.ClassC4 && table.ClassC == table.Heaviest() {
		return
	}
	for i := range table.Rows {
		table.Rows[i].Heaviest = 0
	}
	for line := range strings.SplitSeq(text, ";") {
		one, _ := train.ParseLoadTable(line)
		cell := one.HeaviestOn(class)
		if class == train.ClassC4 {
			cell = one.ClassC.Or(cell)
		}
		for i := range one.Rows {
			if one.Rows[i].Heaviest.Known() {
				table.Rows[i].Heaviest = max(table.Rows[i].Heaviest, cell)
			}
		}
	}
}
