// Package memo remembers the last few answers of something that a sweep asks again and again.
package memo

// Most is how many answers a Map holds. It then forgets them all, which costs a hit nothing and bounds the memory for any input.
const Most = 2048

// Map is read as any map. The zero Map is ready for use.
type Map[K comparable, V any] map[K]V

// Put remembers an answer.
func (m *Map[K, V]) Put(key K, answer V) {
	if *m == nil || len(*m) >= Most {
		*m = Map[K, V]{}
	}
	(*m)[key] = answer
}
