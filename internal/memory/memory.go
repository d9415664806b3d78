// Package memory allocates large arrays, in huge pages where the system has them.
package memory

import (
	"strings"
	"unsafe"
)

// Make returns n zero values. T must hold no pointer.
func Make[T any](n int) []T {
	s := Dirty[T](n)
	clear(s)
	return s
}

// Dirty returns n values with any content, for a caller that writes each before reading it.
// T must hold no pointer.
func Dirty[T any](n int) []T {
	var one T
	size := n * int(unsafe.Sizeof(one))
	if size < hugePage {
		return make([]T, n)
	}
	// Where the runtime reuses memory, make clears it, and so faults it in by small pages before
	// we could ask for large ones. A Builder is the one way to memory that it has not touched.
	var b strings.Builder
	b.Grow(size)
	b.WriteByte(0)
	start := unsafe.StringData(b.String())
	preferHugePages(unsafe.Slice(start, size))
	return unsafe.Slice((*T)(unsafe.Pointer(start)), n)
}

// Reuse is Make in the storage of s, if that is large enough.
func Reuse[T any](s []T, n int) []T {
	if cap(s) < n {
		return Make[T](n)
	}
	clear(s[:n])
	return s[:n]
}

const hugePage = 2 << 20

// Room returns an empty slice that can grow to n without leaving garbage, in the storage
// of s if that is large enough. The system provides its pages only as they are written.
func Room[T any](s []T, n int) []T {
	if cap(s) < n {
		return Dirty[T](n)[:0]
	}
	return s[:0]
}

// Borrow returns the storage of s, up to its capacity, as values of type T with any content.
// The caller uses only one of the two at a time. Both types hold no pointer, and s is a whole
// allocation, so that it is aligned for T.
func Borrow[T, S any](s []S) []T {
	var from S
	var to T
	if cap(s) == 0 {
		return nil
	}
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(s))), uintptr(cap(s))*unsafe.Sizeof(from)/unsafe.Sizeof(to))
}
