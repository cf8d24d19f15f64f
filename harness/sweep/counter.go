package sweep

// counter counts trains by something that they have. What no train has any longer is not in it. The zero counter is ready for use.
type counter[K comparable] map[K]int64

func (c *counter[K]) add(key K, trains int64) {
	if *c == nil {
		*c = counter[K]{}
	}
	(*c)[key] += trains
	if trains <= 0 && (*c)[key] == 0 {
		delete(*c, key)
	}
}

func oneIf(b bool) int64 {
	if b {
		return 1
	}
	return 0
}
