package storage

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"sync"
)

const hashStep = 128 << 10

var hashBuffers = sync.Pool{New: func() any { return new([hashStep]byte) }}

// Hash gives the SHA-256 and the size of a file.
func Hash(ctx context.Context, path string) (digest string, size int64, err error) {
	file, err := Open(path)
	if err != nil {
		return "", 0, err
	}
	defer func() { _ = file.Close() }() // it was only read
	return HashOf(ctx, file)
}

// HashOf gives the SHA-256 and the size of what is left to read.
func HashOf(ctx context.Context, file io.Reader) (digest string, size int64, err error) {
	hash := sha256.New()
	buffer := hashBuffers.Get().(*[hashStep]byte)
	defer hashBuffers.Put(buffer)
	for err == nil {
		var n int
		n, err = file.Read(buffer[:])
		hash.Write(buffer[:n])
		size += int64(n)
		err = cmp.Or(err, ctx.Err())
	}
	if !errors.Is(err, io.EOF) {
		return "", 0, err
	}
	return hex.EncodeToString(hash.Sum(nil)), size, nil
}
