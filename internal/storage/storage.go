// Package storage finds and opens the files of data, on disk or as s3://bucket/key. It only ever reads.
package storage

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

const scheme = "s3://"

// Remote reports whether a path is in object storage.
func Remote(path string) bool { return strings.HasPrefix(path, scheme) }

// OnDisk refuses an object where only a file or a folder on disk will do. Its error names what was given, and not the path.
func OnDisk(what string, paths ...string) error {
	if slices.ContainsFunc(paths, Remote) {
		return errors.New(what + " cannot be in object storage: take a path on disk, and copy to or from s3:// apart")
	}
	return nil
}

// Check refuses a path that may hold a key. Its error does not repeat the path.
func Check(paths ...string) error {
	for _, path := range paths {
		if bucket, _ := split(path); Remote(path) &&
			(strings.ContainsAny(bucket, ":@") || strings.Contains(strings.ToLower(path), "?x-amz-")) {
			return errors.New("an s3:// path holds a key, a port or a signature: write s3://bucket/prefix, and put the rest in " +
				"AWS_ENDPOINT_URL, AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY")
		}
	}
	return nil
}

func split(path string) (bucket, key string) {
	bucket, key, _ = strings.Cut(strings.TrimPrefix(path, scheme), "/")
	return bucket, key
}

// Info describes a file or a folder. A prefix is a folder.
type Info struct {
	Size int64
	// Type is 0 for a regular file.
	Type fs.FileMode
	// ETag names the version of an object, and is "" on disk.
	ETag string
}

// Stat follows links.
func Stat(path string) (Info, error) {
	if Remote(path) {
		return current().stat(path)
	}
	info, err := os.Stat(path)
	if err != nil {
		return Info{}, err
	}
	return Info{Size: info.Size(), Type: info.Mode().Type()}, nil
}

// List gives the paths of what a folder holds, in the order of their names.
func List(folder string) (paths []string, err error) {
	if Remote(folder) {
		return current().children(folder)
	}
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		paths = append(paths, filepath.Join(folder, entry.Name()))
	}
	return paths, err
}

// Glob gives the files and folders that match, in order.
func Glob(pattern string) (paths []string, err error) {
	if Remote(pattern) {
		paths, err = current().glob(pattern)
	} else {
		paths, err = doublestar.FilepathGlob(pattern, doublestar.WithFailOnIOErrors())
	}
	slices.Sort(paths)
	return paths, err
}

// Beside gives the path of another file of the same folder.
func Beside(path, name string) string {
	if Remote(path) {
		return path[:strings.LastIndexByte(path, '/')+1] + name
	}
	return filepath.Join(filepath.Dir(path), name)
}

// File is open for reading, by one goroutine.
type File struct {
	reader
	Size int64
}

type reader interface {
	io.ReadCloser
	io.ReaderAt
}

// Open opens a file, which the caller must close.
func Open(path string) (File, error) {
	if Remote(path) {
		o, err := current().open(path)
		if err != nil {
			return File{}, err
		}
		return File{o, o.Size}, nil
	}
	file, err := os.Open(path)
	if err != nil {
		return File{}, err
	}
	info, err := file.Stat()
	if err != nil {
		return File{}, errors.Join(err, file.Close())
	}
	return File{file, info.Size()}, nil
}

// Range is some bytes of a file, up to but not including To.
type Range struct{ From, To int64 }

// Expect says which bytes are about to be read side by side, so that an object is asked for those, in few requests.
func (f File) Expect(ranges func() []Range) {
	if o, ok := f.reader.(*object); ok {
		o.expect(ranges())
	}
}

// Hold keeps each object to the version in which it is first met, until release is called or ctx is done. Holds that overlap in
// time share their versions, and their settings, which are read from the environment at the first use.
func Hold(ctx context.Context) (release func()) {
	leave := join()
	stop := context.AfterFunc(ctx, leave)
	return func() {
		if stop() {
			leave()
		}
	}
}

// Fault gives the reason why an object that is held could not be read, or nil. A format's reader may have taken that for damage, or for
// an empty file.
func Fault(path string) error {
	if !Remote(path) {
		return nil
	}
	return current().fault(path)
}
