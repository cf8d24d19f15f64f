// Package datasets turns files into trains, and trains into files. docs/dataset.md describes them.
//
// Open takes the paths and what completes them, and Input.Read gives each train whole, whatever the order
// of the rows. Input's other methods are the steps behind it, for a caller that reads in parallel.
//
// # The path of a row
//
//  1. The paths name files (files_find.go). Each is opened in one of the formats (files_open.go, formats.go), and its
//     folders may give it values (files_hive.go).
//  2. A file is read in parts, which can be read at the same time. A part gives batches: some rows, column by column.
//  3. A batch is cut into pieces, each the adjacent rows of one train (train_assemble.go, train_piece.go).
//  4. The pieces of a train are put together: by a Stitcher where they meet at the end of a part, and by Groups where
//     they are scattered (scattered_*.go).
//  5. The piece that has all the rows is settled: put in order, completed from the other tables (join_*.go) and
//     checked (train_settle.go). It must be there once (train_versions.go) and whole (train_whole.go, train_doubts.go).
//     It is then the train that is judged.
//
// What stops a file or a train on the way is a Problem. What is worth saying and stops nothing is a Notice.
package datasets
