package column

import (
	"unsafe"

	"github.com/trainvet/trainvet/engine/train"
)

// The table names each column's field by its address in one of these two. The field of any other
// train or vehicle is at the same offset, which lets a reader fill a column of many vehicles in one
// tight loop. This file holds all the pointer arithmetic, and the constructors of declare.go fix
// each field's Go type.
var (
	t train.Train
	v train.Vehicle
)

type field struct {
	offset    uintptr
	ofVehicle bool
}

func fieldAt[T ~string | ~int32 | ~uint8](p *T) field {
	address := uintptr(unsafe.Pointer(p))
	if offset := address - uintptr(unsafe.Pointer(&v)); offset < unsafe.Sizeof(v) {
		return field{offset, true}
	}
	if offset := address - uintptr(unsafe.Pointer(&t)); offset < unsafe.Sizeof(t) {
		return field{offset, false}
	}
	panic("column: the table names a field that is in neither t nor v")
}

func (f field) in(t *train.Train, v *train.Vehicle) unsafe.Pointer {
	if f.ofVehicle {
		return unsafe.Add(unsafe.Pointer(v), f.offset)
	}
	return unsafe.Add(unsafe.Pointer(t), f.offset)
}

// Get reads the column from t, or from v if it is a vehicle's. The other may be nil.
func (c *Column) Get(t *train.Train, v *train.Vehicle) Value {
	switch p := c.field.in(t, v); c.Type {
	case Text:
		return Value{Text: *(*string)(p)}
	case Flag, Choice:
		return Value{Code: int32(*(*uint8)(p))}
	default:
		return Value{Code: *(*int32)(p)}
	}
}

// Set writes the column into t, or into v if it is a vehicle's. The other may be nil.
func (c *Column) Set(t *train.Train, v *train.Vehicle, value Value) {
	switch p := c.field.in(t, v); c.Type {
	case Text:
		*(*string)(p) = value.Text
	case Flag, Choice:
		*(*uint8)(p) = uint8(value.Code)
	default:
		*(*int32)(p) = value.Code
	}
}

// Spread writes one code into each vehicle, and leaves the field alone where the code is not above
// zero. The code of a text is its index in words. The column must be a vehicle's.
func (c *Column) Spread(vehicles []train.Vehicle, codes []int32, words []string) {
	if !c.field.ofVehicle {
		panic("column: " + c.Name + " is not a column of the vehicle")
	}
	offset, vehicles := c.field.offset, vehicles[:len(codes)]
	switch c.Type {
	case Text:
		for i, code := range codes {
			if code > 0 {
				*(*string)(unsafe.Add(unsafe.Pointer(&vehicles[i]), offset)) = words[code]
			}
		}
	case Flag, Choice:
		for i, code := range codes {
			if code > 0 {
				*(*uint8)(unsafe.Add(unsafe.Pointer(&vehicles[i]), offset)) = uint8(code)
			}
		}
	default:
		for i, code := range codes {
			if code > 0 {
				*(*int32)(unsafe.Add(unsafe.Pointer(&vehicles[i]), offset)) = code
			}
		}
	}
}
