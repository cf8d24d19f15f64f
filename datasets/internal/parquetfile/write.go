package parquetfile

import (
	"io"

	"github.com/xitongsys/parquet-go/writer"

	"github.com/trainvet/trainvet/datasets/column"
	"github.com/trainvet/trainvet/engine/train"
	"github.com/trainvet/trainvet/engine/train/col"
)

// groupRows is the size of a row group: enough to compress well, and few enough for the writer to hold.
const groupRows = 65_536

// Writer writes rows as Parquet.
type Writer struct {
	out     *writer.CSVWriter
	columns []*column.Column
	rows    int
}

// NewWriter begins a file with the given columns.
func NewWriter(to io.Writer, columns []*column.Column) (*Writer, error) {
	schema := make([]string, len(columns))
	for i, c := range columns {
		const words = "type=BYTE_ARRAY, convertedtype=UTF8, encoding=PLAIN_DICTIONARY"
		kind := [...]string{
			column.Text: words, column.Choice: words, column.Date: "type=INT32, convertedtype=DATE",
			column.Number: "type=DOUBLE", column.Whole: "type=INT32", column.Flag: "type=BOOLEAN",
		}[c.Type]
		if c.ID == col.VehicleID { // too many distinct values for a dictionary
			kind = "type=BYTE_ARRAY, convertedtype=UTF8"
		}
		// The library miscounts nulls in its statistics, and other readers would trust them.
		schema[i] = "name=" + c.Name + ", " + kind + ", repetitiontype=OPTIONAL, omitstats=true"
	}
	out, err := writer.NewCSVWriterFromWriter(schema, to, 1) // one marshaller, so that the bytes do not depend on the machine
	if err != nil {
		return nil, err
	}
	out.PageSize = 256 << 10
	return &Writer{out: out, columns: columns}, nil
}

// Write adds one row, with a value for each column.
func (w *Writer) Write(values []column.Value) error {
	row := make([]any, len(values)) // the library's form for a row
	for i, value := range values {
		if value.Empty() {
			continue
		}
		switch c := w.columns[i]; c.Type {
		case column.Date:
			row[i] = int32(train.Date(value.Code).UnixDays())
		case column.Number:
			row[i] = float64(train.Measure(value.Code).Thousandths()) / 1000
		case column.Whole:
			row[i] = int32(train.Measure(value.Code).Int())
		case column.Flag:
			row[i] = train.Flag(value.Code) == train.Yes
		default:
			row[i] = c.Format(value)
		}
	}
	if err := w.out.Write(row); err != nil {
		return err
	}
	if w.rows++; w.rows%groupRows == 0 {
		return w.out.Flush(true)
	}
	return nil
}

// Close writes the footer.
func (w *Writer) Close() error { return w.out.WriteStop() }
