// Package memory allocates the solvers' large arrays.
package memory

import "unsafe"

// Make returns n zero values. T must hold no pointer.
func Make[T any](n int) []T {
	s := make([]T, n)
	var one T
	if size := n * int(unsafe.Sizeof(one)); size >= hugePage {
		preferHugePages(unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(s))), size))
	}
	return s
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
		return make([]T, 0, n)
	}
	return s[:0]
}

// Borrow returns n values of type T, with any content, in the storage of s. The caller
// uses only one of the two at a time. Both types hold no pointer, and T is no larger
// and no more strictly aligned than S.
func Borrow[T, S any](s []S, n int) []T {
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(s[:n]))), n)
}
